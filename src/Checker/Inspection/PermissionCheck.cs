using ServiceLaunch.Exploration;
using ServiceLaunch.Results;

namespace ServiceLaunch.Inspection;

/// <summary>Finds the foreground services that lack a permission which they need.</summary>
internal sealed class PermissionCheck(InspectedApp app, DeviceSetup setup)
{
    /// <summary>A role, a plugged-in device or an exemption can stand in for the second permission of these.</summary>
    private const ForegroundTypes HaveStandIns =
        ForegroundTypes.PhoneCall | ForegroundTypes.ConnectedDevice | ForegroundTypes.SystemExempted;

    private readonly AppInfo declared = setup.Apps[0];

    /// <summary>The setup with all that is lacking granted, so that one omission hides nothing else.</summary>
    public DeviceSetup Mended => field ??= setup.Granting(Foreground.SelectMany(Lacks).Select(lack => lack.AnyOf[0]));

    private IEnumerable<ServiceInfo> Foreground =>
        declared.Services.Where(service => service.Enabled && InspectedApp.Promotes(service));

    public IEnumerable<Occurrence> Occurrences() =>
        Foreground
            .SelectMany(service => Lacks(service).DistinctBy(lack => lack.AnyOf[0]).Select(lack => Try(service, lack)))
            .OfType<Occurrence>();

    private static string Short(string permission) => permission.Replace(AndroidPermissions.Prefix, "");

    private IEnumerable<Lack> Lacks(ServiceInfo service)
    {
        List<Lack> needs = [new(ForegroundTypes.None, [ForegroundTypePolicy.BasePermission], IsOwn: true)];
        foreach (var type in Enum.GetValues<ForegroundTypes>().Where(type => service.ForegroundTypes.HasFlag(type)))
        {
            if (Platform.Of(setup.Api).PolicyOf(type) is { } policy)
                needs.AddRange(new(type, [policy.Permission], IsOwn: true), new(type, policy.AnyOf, IsOwn: false));
        }

        return needs.Where(need => need.AnyOf.Count > 0 && !need.AnyOf.Any(declared.Permissions.Contains));
    }

    private Occurrence? Try(ServiceInfo service, Lack lack)
    {
        // Being the device's VPN is one of the exemptions.
        if (
            lack is { Type: ForegroundTypes.SystemExempted, IsOwn: false }
            && service.Permission == "android.permission.BIND_VPN_SERVICE"
        )
            return null;
        var allButThis = setup.Granting(Mended.Apps[0].Permissions.Except(lack.AnyOf)).With(service);
        if (Probe.FailureAfterStart(allButThis) is not { Cause: Causes.MissingPermission or Causes.WhileInUse } failure)
            return null;
        var component = declared.ComponentOf(service);
        var role = lack.Type == ForegroundTypes.None ? "" : $" as {lack.Type.Word()}";
        var missing = lack.AnyOf is [var only] ? Short(only) : $"any of {string.Join(", ", lack.AnyOf.Select(Short))}";
        var finding = failure.Retold(
            Causes.MissingPermission,
            component,
            $"{component.SimpleName} cannot enter the foreground{role}: the app does not ask for {missing}"
        );
        var choice = OtherChoice(service, lack);
        var doubt = choice ?? DoubtAbout(service, lack);
        var occurrence = app.Occurrence(Causes.MissingPermission, service, finding) with
        {
            Detail = lack.IsOwn ? lack.AnyOf[0] : lack.Type.Word(),
            Certainty = doubt is null ? Certainty.Proved : Certainty.Possible,
            Likelihood =
                doubt is null
                || (
                    choice is null
                    && lack is { IsOwn: true, Type: not ForegroundTypes.None }
                    && app.HintsOf(service) is not null
                )
                    ? Likelihood.Likely
                    : Likelihood.Unknown,
            Hints = doubt is null ? [] : [doubt],
        };
        var isBase = lack.Type == ForegroundTypes.None;
        var retired = app.RetiredTypes(service, setup.Api);
        if (
            retired != ForegroundTypes.None
            && (retired == service.ForegroundTypes || (!isBase && choice is not null && retired.HasFlag(lack.Type)))
        )
            return Ranking.OfRetiredType(occurrence);
        return
            isBase
            && app.Project.UnseenLibraries.Any(name => name.StartsWith("androidx.work", StringComparison.Ordinal))
            ? occurrence with
            {
                Likelihood = Likelihood.Unlikely,
                Hints = [new("WorkManager asks for the permission in every app")],
            }
            : occurrence;
    }

    /// <summary>
    /// A call of startForeground may name some of the declared types, and needs only their permissions.
    /// </summary>
    private Hint? OtherChoice(ServiceInfo service, Lack lack)
    {
        var usable = Lacks(service)
            .Where(each => each.IsOwn || !HaveStandIns.HasFlag(each.Type))
            .Aggregate(service.ForegroundTypes & ~lack.Type, (left, each) => left & ~each.Type);
        return lack.Type == ForegroundTypes.None || usable == ForegroundTypes.None
            ? null
            : new($"startForeground may name only {string.Join(" or ", usable.FlagWords())}");
    }

    /// <summary>Why the declarations alone do not prove it, or null if they do.</summary>
    private Hint? DoubtAbout(ServiceInfo service, Lack lack)
    {
        var isTargetOpen =
            app.Manifest.TargetSdkAssumed && (lack.Type != ForegroundTypes.None || app.Project.BuildFile is not null);
        return app.Manifest.UnseenPermissions is { } unseen
                ? new($"a library may supply it: {unseen}. A merged manifest or an APK settles it")
            : service.ForegroundTypes == ForegroundTypes.None
                ? new("it calls startForeground", app.HintsOf(service)?.Promotion)
            : isTargetOpen ? new("it depends on the target SDK, which is unknown")
            : !lack.IsOwn && HaveStandIns.HasFlag(lack.Type)
                ? new("a role, a device or an exemption can stand in for it")
            : null;
    }

    /// <summary>
    /// Permissions of which the app needs one for a type, and has none. Its own is named after the type.
    /// </summary>
    private sealed record Lack(ForegroundTypes Type, IReadOnlyList<string> AnyOf, bool IsOwn);
}
