namespace ServiceLaunch.Runtime;

/// <summary>A foreground service must have a type, and the permissions that go with it.</summary>
internal sealed class ForegroundTypeCheck(Platform platform, PackageManager packages, Audit audit)
{
    public const string NotInUse =
        " and the app must be in the eligible state/exemptions to access the foreground only permission";

    public Thrown? Refusal(ServiceRecord service, ProcessRecord host, ForegroundTypes types)
    {
        if (!platform.HasForegroundTypes || !packages.Targets(host.Uid, TargetSdk.ForegroundTypes))
            return null;
        var refusal =
            types == ForegroundTypes.None
                ? new Thrown("MissingForegroundServiceTypeException", $"Starting FGS without a type {Caller(host)}")
                : ForegroundTypePolicy
                    .All.Where(policy => types.HasFlag(policy.Type))
                    .Select(policy => Lacking(policy, service, host))
                    .FirstOrDefault(thrown => thrown is not null);
        var appIsExempt = !packages.Targets(service.Uid, TargetSdk.ForegroundTypes);
        return
            refusal is null
            || !appIsExempt
            || audit.Strikes(
                Defect.IsolatedNeedsType,
                service.Name,
                "is refused the foreground by a rule for newer apps"
            )
            ? refusal
            : null;
    }

    private static string Caller(ProcessRecord host) => $"callerApp={host.Name} targetSDK={host.App.Info.TargetSdk}";

    private Thrown? Lacking(ForegroundTypePolicy policy, ServiceRecord service, ProcessRecord host)
    {
        var needsUse = (policy.Type & ForegroundTypePolicy.WhileInUse) != 0;
        var hasPermissions =
            packages.Holds(host.Uid, policy.Permission)
            && (policy.AnyOf.Count == 0 || policy.AnyOf.Any(permission => packages.Holds(host.Uid, permission)));
        if (hasPermissions && (!needsUse || service.Foreground.AllowedWhileInUse))
            return null;
        return Thrown.Security(
            $"Starting FGS with type {policy.Type.Word()} {Caller(host)} requires permissions: all of the permissions allOf=true [{policy.Permission}]"
                + (
                    policy.AnyOf.Count == 0
                        ? ""
                        : $" any of the permissions allOf=false [{string.Join(", ", policy.AnyOf)}]"
                )
                + (needsUse ? NotInUse : "")
        );
    }
}
