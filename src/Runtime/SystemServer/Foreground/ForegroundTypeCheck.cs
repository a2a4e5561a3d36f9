namespace ServiceLaunch.Runtime;

/// <summary>
/// A foreground service must have a type, and the permissions that go with it
/// (ActiveServices.validateForegroundServiceType).
/// </summary>
internal sealed class ForegroundTypeCheck(
    Platform platform,
    PackageManager packages,
    DeviceSettings settings,
    ForegroundStartPolicy foregroundPolicy,
    Audit audit
)
{
    public const string NotInUse =
        " and the app must be in the eligible state/exemptions to access the foreground only permission";

    /// <summary>How Android's messages name a set of types.</summary>
    public static string Label(ForegroundTypes types) => Enum.IsDefined(types) ? types.Word() : "unknown";

    /// <summary>A type argument may name only what the manifest declares.</summary>
    public Thrown? Undeclared(ServiceRecord service, ForegroundTypes? argument)
    {
        var declared = service.Declared.Info.ForegroundTypes;
        return argument is { } types && (types & ~declared) != 0 && platform.HasTypeArgument
            ? Thrown.IllegalArgument(
                $"foregroundServiceType 0x{(int)types:X8} is not a subset of foregroundServiceType attribute 0x{(int)declared:X8} in service element of manifest file"
            )
            : null;
    }

    public Thrown? Refusal(ServiceRecord service, ProcessRecord host, ForegroundTypes types, bool hasArgument)
    {
        if (!platform.HasForegroundTypes || !packages.Targets(host.Uid, TargetSdk.ForegroundTypes))
            return null;
        var refusal =
            types != ForegroundTypes.None ? FirstLack(service, host, types)
            : hasArgument ? Prohibited(types, host)
            : new Thrown("MissingForegroundServiceTypeException", $"Starting FGS without a type {Caller(host)}");
        if (refusal is null || packages.Targets(service.Uid, TargetSdk.ForegroundTypes))
            return refusal;
        return audit.Strikes(
            Defect.IsolatedNeedsType,
            service.Name,
            "is refused the foreground by a rule for newer apps"
        )
            ? refusal
            : null;
    }

    /// <summary>
    /// From the highest bit down. A type that the level does not know is taken for specialUse, if that is there too.
    /// </summary>
    private Thrown? FirstLack(ServiceRecord service, ProcessRecord host, ForegroundTypes types)
    {
        for (var bit = 30; bit >= 0; bit--)
        {
            var type = types & (ForegroundTypes)(1 << bit);
            if (type is ForegroundTypes.None or ForegroundTypes.ShortService)
                continue;
            if ((platform.PolicyOf(type) ?? platform.PolicyOf(types & ForegroundTypes.SpecialUse)) is not { } policy)
                return Prohibited(type, host);
            if (!IsMet(policy, service, host.Uid))
                return Thrown.Security(
                    $"Starting FGS with type {type.Word()} {Caller(host)} requires permissions: {Describe(policy)}"
                );
        }

        return null;
    }

    private bool IsMet(ForegroundTypePolicy policy, ServiceRecord service, int uid) =>
        packages.Holds(uid, policy.Permission)
        && (
            policy.AnyOf.Count == 0
            || policy.AnyOf.Any(permission => Counts(permission, service, uid))
            || (policy.Type == ForegroundTypes.SystemExempted && packages.IsBatteryExempt(uid))
        );

    private bool Counts(string permission, ServiceRecord service, int uid)
    {
        if (!packages.Holds(uid, permission))
            return permission == AndroidPermissions.ProjectMedia && settings.Consented.Contains(service.Declared.App);
        return ForegroundTypePolicy.BackgroundPartnerOf(permission) is not { } partner
            || foregroundPolicy.AllowsWhileInUse(service)
            || packages.Holds(uid, partner);
    }

    private static string Describe(ForegroundTypePolicy policy) =>
        $"all of the permissions allOf=true [{policy.Permission}]"
        + (policy.AnyOf.Count == 0 ? "" : $" any of the permissions allOf=false [{string.Join(", ", policy.AnyOf)}]")
        + ((policy.Type & ForegroundTypePolicy.WhileInUse) != 0 ? NotInUse : "");

    private Thrown Prohibited(ForegroundTypes type, ProcessRecord host) =>
        new(
            "InvalidForegroundServiceTypeException",
            $"Starting FGS with type {type.Word()} {Caller(host)} has been prohibited"
        );

    private string Caller(ProcessRecord host) =>
        $"callerApp={host.Name} targetSDK={platform.Quote(host.App.Info.TargetSdk)}";
}
