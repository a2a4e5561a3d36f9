using ServiceLaunch.Generation;
using static ServiceLaunch.Model.Op;

namespace ServiceLaunch.Conformance;

/// <summary>What a random scenario is about: an area of Android that needs several things to come together.</summary>
/// <param name="Ops">The ops to draw from, each as often as it is listed.</param>
/// <param name="Suits">Whether some apps give the profile enough to work on.</param>
internal sealed record ScenarioProfile(IReadOnlyList<Op> Ops, Func<DeviceSetup, bool> Suits)
{
    private static readonly ScenarioProfile Binding = new(
        [
            BindService,
            BindService,
            BindService,
            UnbindService,
            UnbindService,
            StartService,
            StopService,
            StopSelf,
            Kill,
        ],
        _ => true
    );

    private static readonly ScenarioProfile Deaths = new(
        [
            StartService,
            StartService,
            StartService,
            BindService,
            UnbindService,
            StopService,
            StopSelf,
            Kill,
            Kill,
            Kill,
            Throw,
            Throw,
            Wait,
            Wait,
            Wait,
            RemoveTask,
        ],
        setup => Remote(setup).Count() > 1
    );

    private static readonly ScenarioProfile DelayedStarts = new(
        [
            StartService,
            StartService,
            StartService,
            StartService,
            StartService,
            StopService,
            StopService,
            BindService,
            UnbindService,
            Kill,
            Wait,
            Wait,
            Hide,
        ],
        setup => setup.MaxStartingBackground == 1 && Remote(setup).DistinctBy(service => service.Process).Count() > 1
    )
    {
        BeginsHidden = true,
    };

    private static readonly ScenarioProfile Foreground = new(
        [
            StartForegroundService,
            StartForegroundService,
            StartService,
            StartForeground,
            StartForeground,
            StartForeground,
            StopForeground,
            StopService,
            BindService,
            Hide,
            Hide,
            Launch,
            Kill,
            Wait,
            Wait,
            Wait,
            Wait,
        ],
        setup => Services(setup).Count() > 1
    );

    private static readonly ScenarioProfile Neighbours = new(
        [
            Launch,
            Launch,
            Hide,
            Hide,
            StartService,
            StartService,
            StartService,
            StartForegroundService,
            StartForeground,
            BindService,
            BindService,
            ForceStop,
            Throw,
            Wait,
            Wait,
        ],
        setup => setup.Apps is [_, { Services.Count: > 0 }]
    );

    private static readonly ScenarioProfile[] All =
    [
        Binding,
        Deaths,
        Deaths,
        DelayedStarts,
        DelayedStarts,
        Foreground,
        Foreground,
        Neighbours,
    ];

    public bool BeginsHidden { get; init; }

    /// <summary>One that the driver has most of the ops for, or null for a scenario with no profile.</summary>
    public static ScenarioProfile? Pick(Random random, Func<Op, bool> has) =>
        random.Pick(All) is var profile
        && !random.OneIn(3)
        && profile.Ops.Where(has).ToList() is var ops
        && 3 * ops.Count > 2 * profile.Ops.Count
            ? profile with
            {
                Ops = ops,
            }
            : null;

    private static IEnumerable<ServiceInfo> Services(DeviceSetup setup) => setup.Apps.SelectMany(app => app.Services);

    private static IEnumerable<ServiceInfo> Remote(DeviceSetup setup) =>
        Services(setup).Where(service => service.Process != setup.Apps[0].Package);
}
