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
        var (ours, pan) = (
            new SearchJob(sizes.Depth - 2, Environment.ProcessorCount).Measure().Cost,
            Pan.Run(sizes.Depth - 2, "-O2")
        );
        table.Compare(
            $"time to verdict at depth {sizes.Depth - 2}, against spin, gcc and pan",
            ours.Wall,
            TotalOf(pan),
            Seconds,
            table.Target("at most 1×", ours.Wall <= TotalOf(pan))
        );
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

    private static double TotalOf(Pan pan) => pan.Generate.Wall + pan.Compile.Wall + pan.Search.Wall;

    private static bool AreEqual(Dictionary<Outcome, int> ours, Dictionary<Outcome, int> theirs) =>
        ours.ToHashSet().SetEquals(theirs);

    private static void Race(Table table, int depth)
    {
        var (ours, alone) = new SearchJob(depth, Threads: 1).Measure();
        var everyCore = new SearchJob(depth, Environment.ProcessorCount).Measure().Cost;
        var pan = Pan.Run(depth, "-O2");
        var (rate, panRate) = (ours.States / alone.Cpu, pan.States / pan.Search.Cpu);
        var panTotal = TotalOf(pan);
        var bothFind =
            ours is { End: Exploration.SearchEnd.Complete }
            && ours.Findings.Contains(Defect.LostStart.Id)
            && pan.Errors > 0;
        table.Compare(
            $"states stored to depth {depth}",
            ours.States,
            pan.States,
            Count,
            table.Check("both complete, and find a fault", bothFind)
        );
        table.Compare("CPU time, one thread", alone.Cpu, pan.Search.Cpu, Seconds);
        table.Compare(
            "states per CPU-second",
            rate,
            panRate,
            Count,
            table.Target("at least 0.33×", rate >= panRate / 3)
        );
        table.Compare("time to verdict, against pan alone", everyCore.Wall, pan.Search.Wall, Seconds);
        table.Compare(
            "time to verdict, against spin, gcc and pan",
            everyCore.Wall,
            panTotal,
            Seconds,
            table.Target("at most 1×", everyCore.Wall <= panTotal)
        );
        table.Compare("… on one thread", alone.Wall, panTotal, Seconds);
        table.Compare(
            "visited bytes per state",
            (double)ours.VisitedBytes / ours.States,
            pan.VisitedBytes / pan.States,
            bytes => $"{bytes:N1}"
        );
        table.Compare("peak memory", everyCore.PeakBytes, pan.Search.PeakBytes, Megabytes);
    }
}
