using System.Diagnostics;
using ServiceLaunch.Exploration;

namespace ServiceLaunch.Bench;

/// <summary>Searches one step deeper each time, until it has the lost start.</summary>
internal sealed record LostStartJob(int Depth)
{
    public LostStartAnswer Do()
    {
        var clock = Stopwatch.StartNew();
        var isFound = Enumerable
            .Range(1, Depth)
            .Any(depth =>
                Search
                    .Run(SharedScenario.ActionSpace, new(depth) { Threads = 1 })
                    .Discoveries.Any(each => each.Finding.Id == Defect.LostStart.Id)
            );
        return new(isFound, clock.Elapsed.TotalSeconds);
    }
}
