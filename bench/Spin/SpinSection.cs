using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench.Spin;

/// <summary>Shows that the Promela model and our runtime agree, then races them.</summary>
internal static class SpinSection
{
    public static void Run(Table table, Sizes sizes)
    {
        if (!Child.IsInstalled("spin") || !Child.IsInstalled("gcc"))
        {
            table.Heading("SPIN: skipped, because it needs `spin` and `gcc`");
            return;
        }

        table.Heading($"Against {new Child("spin", "-V").Run().Output.Split(" --")[0]}");
        CompareOutcomes(table, sizes.OutcomeDepth);
        Race(table, sizes.Depth);
    }

    private static void CompareOutcomes(Table table, int depth)
    {
        var ours = SharedScenario.Outcomes(depth);
        var theirs = Pan.Run(depth, "-O0", "-DOUTCOMES").Outcomes;
        var broken = Pan.Run(depth, "-O0", "-DOUTCOMES", "-DBROKEN").Outcomes;
        foreach (var (outcome, steps) in ours.Except(theirs))
            Console.Error.WriteLine($"only ours, at depth {steps}: {outcome}");
        foreach (var (outcome, steps) in theirs.Except(ours))
            Console.Error.WriteLine($"only SPIN's, at depth {steps}: {outcome}");
        table.Row(
            $"quiet outcomes to depth {depth}",
            $"{ours.Count}",
            $"{theirs.Count}",
            "",
            table.Check("the same, each at the same least depth", AreEqual(ours, theirs))
        );
        table.Row(
            "… with a line left out of the model",
            $"{ours.Count}",
            $"{broken.Count}",
            "",
            table.Check("they differ", !AreEqual(ours, broken))
        );
    }

    private static bool AreEqual(Dictionary<Outcome, int> ours, Dictionary<Outcome, int> theirs) =>
        ours.ToHashSet().SetEquals(theirs);

    private static void Race(Table table, int depth)
    {
        var (ours, alone) = new SearchJob(depth, Threads: 1).Measure();
        var everyCore = new SearchJob(depth, Environment.ProcessorCount).Measure().Cost;
        var pan = Pan.Run(depth, "-O2");
        var bothFind =
            ours is { End: Exploration.SearchEnd.Complete }
            && ours.Findings.ContainsKey(Defect.LostStart.Id)
            && pan.Errors > 0;
        table.Compare(
            $"states to depth {depth}",
            ours.States,
            pan.States,
            Count,
            table.Check("both complete, and find a fault", bothFind)
        );
        var (panCpu, panWall) = (
            pan.Generate.Cpu + pan.Compile.Cpu + pan.Search.Cpu,
            pan.Generate.Wall + pan.Compile.Wall + pan.Search.Wall
        );
        table.AtMost(0.5, "CPU time to verdict, against spin, gcc and pan", alone.Cpu, panCpu, Seconds);
        table.AtMost(2, "… against pan alone", alone.Cpu, pan.Search.Cpu, Seconds);
        table.Compare("wall time on every core, against spin, gcc and pan", everyCore.Wall, panWall, Seconds);
        table.Compare("… against pan alone", everyCore.Wall, pan.Search.Wall, Seconds);
        table.Compare(
            "visited bytes per state",
            (double)ours.VisitedBytes / ours.States,
            pan.VisitedBytes / pan.States,
            bytes => $"{bytes:N1}"
        );
        table.Compare("peak memory", everyCore.PeakBytes, pan.Search.PeakBytes, Megabytes);
    }
}
