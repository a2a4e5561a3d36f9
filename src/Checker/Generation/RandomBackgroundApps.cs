using ServiceLaunch.Protocol;

namespace ServiceLaunch.Generation;

/// <summary>
/// Gives random apps what services that start in the background involve: receivers, types, exemptions and restrictions.
/// It draws no random number for an extension that is not offered, so a seed keeps its scenarios for older drivers.
/// </summary>
internal sealed class RandomBackgroundApps(Random random, Platform platform, FeatureSet features)
{
    private static readonly ForegroundTypes[] Types =
    [
        ForegroundTypes.DataSync,
        ForegroundTypes.DataSync,
        ForegroundTypes.MediaProcessing,
        ForegroundTypes.MediaPlayback,
        ForegroundTypes.Location,
        ForegroundTypes.Camera,
        ForegroundTypes.MediaProjection,
        ForegroundTypes.ShortService,
        ForegroundTypes.SpecialUse,
    ];

    public DeviceSetup AddTo(DeviceSetup setup)
    {
        if (!features.Has(Extensions.Receivers) || random.OneIn(2))
            return setup;
        var corrections = Enum.GetValues<Corrections>().Where(_ => Sometimes(Extensions.Corrections, 4));
        return setup with
        {
            Apps = [.. setup.Apps.Select(app => AddTo(app, setup))],
            Corrections = corrections.Aggregate(Corrections.None, (all, one) => all | one),
        };
    }

    private bool Sometimes(Extensions extension, int oneIn) => features.Has(extension) && random.OneIn(oneIn);

    private AppInfo AddTo(AppInfo app, DeviceSetup setup)
    {
        List<ServiceInfo> services = [.. app.Services.Select(WithTypes)];
        var types = services.Aggregate(ForegroundTypes.None, (all, service) => all | service.ForegroundTypes);
        var needed = ForegroundTypePolicy
            .All.Where(policy => types.HasFlag(policy.Type))
            .SelectMany(policy => policy.AnyOf.Take(1).Append(policy.Permission))
            .Where(_ => !random.OneIn(10));
        string[] overlay = Sometimes(Extensions.Exemptions, 10) ? [AndroidPermissions.SystemAlertWindow] : [];
        return app with
        {
            Services = services,
            Permissions = [.. app.Permissions.Union(needed), .. overlay],
            Receivers = [.. Enumerable.Range(0, random.Next(1, 3)).Select(index => Receiver(app, index, setup))],
            BatteryExempt = Sometimes(Extensions.Exemptions, 10),
            Restricted = Sometimes(Extensions.BackgroundRestriction, 12),
            Queries = Sometimes(Extensions.PackageVisibility, 6) ? new([], [random.Pick(RandomSteps.Actions)]) : null,
        };
    }

    private ServiceInfo WithTypes(ServiceInfo service) =>
        service with
        {
            ForegroundTypes = Sometimes(Extensions.ForegroundTypeArgument | Extensions.AllForegroundTypes, 2)
                ? random.Pick(Types) | random.Pick(Types)
                : service.ForegroundTypes,
            External = service.Isolated && Sometimes(Extensions.BindFlags, 6),
        };

    private ReceiverInfo Receiver(AppInfo app, int index, DeviceSetup setup)
    {
        List<Step> calls =
        [
            .. Enumerable.Range(0, random.Next(3)).Select(_ => Call(setup)).Where(call => features.Has(call, platform)),
        ];
        return new(
            $"{app.Package}.{(index == 0 ? "Wake" : "Alarm")}",
            random.Pick(app.Package.Text, app.Package.Text, $"{app.Package}:remote")
        )
        {
            Actions = Sometimes(Extensions.Updates, 3) ? [ReceiverInfo.PackageReplaced] : [],
            Script =
                calls.Count == 0
                    ? Script.Empty
                    : new(new Dictionary<EventKind, IReadOnlyList<Step>> { [EventKind.OnReceive] = calls }),
        };
    }

    private Step Call(DeviceSetup setup)
    {
        var op = random.Pick(
            Op.StartService,
            Op.StartService,
            Op.StartForegroundService,
            Op.StartForegroundService,
            Op.StartForegroundService,
            Op.StopService,
            Op.BindService
        );
        return RandomSteps.WithArguments(random, new Step(op), setup) with
        {
            Catches = Sometimes(Extensions.ScriptLogic, 2),
            IfAction = Sometimes(Extensions.ScriptLogic, 6) ? random.Pick(RandomSteps.Actions) : null,
        };
    }
}
