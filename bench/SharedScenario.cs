using System.Collections.Concurrent;
using ServiceLaunch.Exploration;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Bench;

/// <summary>What all three checkers search: one sticky service in a remote process at API 28; start, stop, two connections and kills.</summary>
internal static class SharedScenario
{
    private static readonly AppInfo App = new("com.example", AppInfo.FirstUid, 28, [new("com.example.Sync", "com.example:remote")]);

    public static Menu Menu { get; } = new(
        new(28, [App]), [App.ComponentOf(App.Services[0])], [], new HashSet<Op> { Op.StartService, Op.StopService, Op.BindService, Op.UnbindService, Op.Kill })
    {
        KillsCallers = false,
    };

    /// <summary>Each quiet outcome that our search reaches, with the fewest outside steps that lead to it.</summary>
    public static Dictionary<string, int> Outcomes(int depth)
    {
        var outcomes = new ConcurrentDictionary<string, int>();
        foreach (var bound in Enumerable.Range(0, depth + 1)) Search.Run(Menu, new(bound) { OnQuiet = device => outcomes.TryAdd(OutcomeOf(device), bound) });
        return new(outcomes);
    }

    private static string OutcomeOf(Device device)
    {
        var view = device.Inspector.Describe();
        var service = view.Services.SingleOrDefault();
        var connections = view.Processes[0].Connections;
        return $"listed={view.Services.Count} started={Bit(service?.Started)} hosted={Bit(service?.Pid is not null)} "
            + $"running={Bit(service?.State == ServiceState.Running)} pending={view.Pending.Count} restarting={view.Restarting.Count} "
            + $"destroying={view.Destroying.Count} connections={service?.Connections ?? 0} "
            + $"alive={view.Processes.Count - 1} stillborn={device.Processes.Count - view.Processes.Count} "
            + $"bound={connections.Count} connected={connections.Count(each => each.State == ConnectionState.Connected)}";
    }

    private static int Bit(bool? value) => value == true ? 1 : 0;
}
