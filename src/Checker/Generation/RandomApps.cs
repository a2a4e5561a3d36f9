using ServiceLaunch.Protocol;

namespace ServiceLaunch.Generation;

/// <summary>
/// Makes up a few small apps. Each device leans towards some features and leaves the rest out, so that those it has
/// meet often.
/// </summary>
internal sealed class RandomApps
{
    private static readonly string[] ClassNames = ["Sync", "Player", "Push", "Upload", "Scan"];

    private readonly Random random;
    private readonly Platform platform;
    private readonly FeatureSet features;
    private readonly bool hasScripts;
    private readonly bool hasGuards;
    private readonly bool hasOddities;

    private RandomApps(Random random, Platform platform, FeatureSet features) =>
        (this.random, this.platform, this.features, hasScripts, hasGuards, hasOddities) = (
            random,
            platform,
            features,
            random.OneIn(2),
            random.OneIn(3),
            random.OneIn(5)
        );

    public static DeviceSetup Create(Random random, Platform platform, FeatureSet features) =>
        new RandomBackgroundApps(random, platform, features).AddTo(new RandomApps(random, platform, features).Device());

    private DeviceSetup Device()
    {
        List<AppInfo> apps = [App("com.a", AppInfo.FirstUid, random.Pick(1, 1, 2, 2, 3, 4))];
        if (random.OneIn(3))
            apps.Add(App("com.b", random.OneIn(3) ? AppInfo.FirstUid : AppInfo.FirstUid + 1, random.Next(3)));
        var outline = new DeviceSetup(platform.Api, apps);
        return new(platform.Api, [.. apps.Select(app => hasScripts ? WithScripts(app, outline) : app)])
        {
            MaxStartingBackground = random.Pick(
                1,
                1,
                2,
                DeviceSetup.DefaultMaxStartingBackground,
                DeviceSetup.DefaultMaxStartingBackground
            ),
            Unstartable =
                Odd(Extensions.LaunchFailures)
                && apps[0].Services[^1] is { Isolated: false } last
                && last.Process != apps[0].Package
                    ? [last.Process]
                    : [],
        };
    }

    private bool Odd(Extensions extension) => hasOddities && features.Has(extension) && random.OneIn(4);

    private AppInfo App(string package, int uid, int serviceCount)
    {
        var target = Math.Min(platform.Api, random.OneIn(4) ? random.Pick(19, 25, 26, 28, 30, 31, 33) : int.MaxValue);
        string?[] permissions =
        [
            random.OneIn(8) ? null : ForegroundTypePolicy.BasePermission,
            random.OneIn(8) ? null : $"{ForegroundTypePolicy.BasePermission}_DATA_SYNC",
            hasGuards && random.OneIn(2) ? "com.a.USE" : null,
        ];
        List<ServiceInfo> services = [.. ClassNames.Take(serviceCount).Select(name => Service(package, name))];
        return new(package, uid, target, services)
        {
            Permissions = [.. permissions.OfType<string>()],

            // Swallowing the same failure at every creation would be an endless round of ANRs.
            HandlesExceptions = services.TrueForAll(service => service.Instantiable) && Odd(Extensions.LaunchFailures),
        };
    }

    private ServiceInfo Service(string package, string name) =>
        new(
            $"{package}.{name}",
            random.Pick(
                package,
                package,
                $"{package}:remote",
                $"{package}:remote",
                $"{package}:remote",
                $"{package}:other",
                hasGuards ? "com.a" : $"{package}:other"
            )
        )
        {
            Exported = !hasGuards || !random.OneIn(3),
            Enabled = !(hasGuards && random.OneIn(12)),
            Permission = hasGuards && random.OneIn(3) ? "com.a.USE" : null,
            Isolated = hasGuards && random.OneIn(4),
            StopWithTask = random.OneIn(5),
            Actions = hasGuards && random.OneIn(2) ? [random.Pick(RandomSteps.Actions)] : [],
            ForegroundTypes = random.Pick(
                ForegroundTypes.None,
                ForegroundTypes.DataSync,
                ForegroundTypes.DataSync,
                ForegroundTypes.ShortService,
                ForegroundTypes.ShortService
            ),
            StartResult = random.Pick(
                StartResult.Sticky,
                StartResult.Sticky,
                StartResult.NotSticky,
                StartResult.RedeliverIntent,
                StartResult.StickyCompatibility
            ),
            NullBinder = random.OneIn(8),
            Rebind = random.OneIn(2),
            Instantiable = !Odd(Extensions.LaunchFailures),
        };

    private AppInfo WithScripts(AppInfo app, DeviceSetup outline) =>
        app with
        {
            Services =
            [
                .. app.Services.Select(service =>
                    service with
                    {
                        Script = Script(outline, EventKinds.IsServiceCallback),
                    }
                ),
            ],
            Script = Odd(Extensions.AppScripts)
                ? Script(outline, kind => kind == EventKind.ApplicationCreated)
                : Model.Script.Empty,
            Connections = RandomSteps
                .Connections.Where(_ => Odd(Extensions.AppScripts))
                .ToDictionary(name => name, name => ConnectionScript(outline, name)),
        };

    /// <summary>Real connections often unbind themselves when they lose their service.</summary>
    private Script ConnectionScript(DeviceSetup outline, Name connection) =>
        random.OneIn(2) && features.Ops.Contains(Op.UnbindService)
            ? new(
                new Dictionary<EventKind, IReadOnlyList<Step>>
                {
                    [random.Pick(EventKind.OnServiceDisconnected, EventKind.OnBindingDied)] =
                    [
                        new(Op.UnbindService) { Connection = connection, Times = 1 },
                    ],
                }
            )
            : Script(outline, EventKinds.IsConnectionCallback);

    private Script Script(DeviceSetup outline, Func<EventKind, bool> isCallback)
    {
        var callbacks = Enum.GetValues<EventKind>().Where(isCallback).ToList();
        var calls = new SortedDictionary<EventKind, IReadOnlyList<Step>>();
        for (var count = random.Next(3); count > 0; count--)
        {
            var callback =
                isCallback(EventKind.OnStartCommand) && random.OneIn(2)
                    ? EventKind.OnStartCommand
                    : random.Pick(callbacks);
            var call = Call(outline, callback);
            if (features.Has(call, platform) && (callback.IsServiceCallback() || !call.NeedsInstance))
                calls[callback] = [.. calls.GetValueOrDefault(callback, []), call];
        }

        return calls.Count == 0 ? Model.Script.Empty : new(calls);
    }

    /// <summary>A call that could keep a device busy for ever is made only a few times.</summary>
    private Step Call(DeviceSetup outline, EventKind callback)
    {
        var op = random.Pick(
            Op.StartForeground,
            Op.StartForeground,
            Op.StartForeground,
            Op.StopSelf,
            Op.StopSelf,
            Op.Throw,
            Op.Throw,
            Op.StopForeground,
            Op.StartService,
            Op.StartForegroundService,
            Op.StopService,
            Op.BindService,
            Op.UnbindService,
            hasOddities ? Op.Block : Op.StopSelf
        );
        var call = RandomSteps.WithArguments(random, new Step(op), outline);
        var isStart = callback == EventKind.OnStartCommand;

        // Crashes come to an end, but a refusal that is swallowed is an ANR after every restart.
        var needsNoLimit =
            op is Op.StopSelf or Op.StopForeground
            || (op == Op.StartForeground && isStart && !outline.Apps.Any(app => app.HandlesExceptions));
        return call with
        {
            Context =
                call.Connection is not null && Odd(Extensions.Contexts) ? CallContext.Service : CallContext.Application,
            StartId = null,
            OwnStartId = op == Op.StopSelf && (isStart || callback == EventKind.OnTimeout) && random.OneIn(2),
            IfNullIntent = isStart && random.OneIn(6),
            Times = needsNoLimit ? null : random.Pick(1, 1, 2, 3, op == Op.Throw ? 8 : 1),
        };
    }
}
