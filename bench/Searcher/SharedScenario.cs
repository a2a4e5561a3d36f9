using System.Collections.Concurrent;
using ServiceLaunch.Exploration;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Bench;

/// <summary>
/// What all three checkers search: one sticky service in a remote process at API 28; start, stop, two connections and
/// kills.
/// </summary>
internal static class SharedScenario
{
    private static readonly AppInfo App = new(
        "com.example",
        AppInfo.FirstUid,
        28,
        [new("com.example.Sync", "com.example:remote")]
    );
    private static readonly Dictionary<(int Depth, Reductions Reductions), Dictionary<Outcome, int>> Known = [];

    public static ActionSpace ActionSpace { get; } =
        new(
            new(28, [App]),
            [App.ComponentOf(App.Services[0])],
            [],
            new HashSet<Op> { Op.StartService, Op.StopService, Op.BindService, Op.UnbindService, Op.Kill }
        )
        {
            KillsCallers = false,
        };

    /// <summary>Each quiet outcome that our search reaches, with the fewest outside steps that lead to it.</summary>
    public static Dictionary<Outcome, int> Outcomes(int depth, Reductions reductions = Reductions.All)
    {
        if (Known.TryGetValue((depth, reductions), out var known))
            return known;
        var outcomes = new ConcurrentDictionary<Outcome, int>(depth == 0 ? [] : Outcomes(depth - 1, reductions));
        Search.Run(
            ActionSpace,
            new(depth) { Reductions = reductions, OnQuiet = device => outcomes.TryAdd(OutcomeOf(device), depth) }
        );
        return Known[(depth, reductions)] = new(outcomes);
    }

    private static Outcome OutcomeOf(Device device)
    {
        var view = device.Inspector.Describe();
        var service = view.Services.SingleOrDefault();
        var connections = view.Processes[0].Connections;
        return new(
            Listed: service is not null,
            service?.Started == true,
            Hosted: service?.Pid is not null,
            Running: service?.State == ServiceState.Running,
            view.Pending.Count > 0,
            view.Restarting.Count > 0,
            view.Destroying.Count > 0,
            service?.Connections ?? 0,
            HostAlive: view.Processes.Count > 1,
            Stillborn: device.Processes.Count > view.Processes.Count,
            Bound: connections.Count,
            Connected: connections.Count(each => each.State == ConnectionState.Connected)
        );
    }
}
