using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>Our search against Coyote's random runs of an actor model.</summary>
internal static class CoyoteSection
{
    private const uint MostRunsToFind = 100_000;

    public static void Run(Table table, Sizes sizes)
    {
        table.Heading(
            $"Against Coyote {typeof(Microsoft.Coyote.Configuration).Assembly.GetName().Version!.ToString(3)}"
        );
        CompareSpeed(table, sizes);
        CompareFinding(table, sizes);
    }

    private static void CompareSpeed(Table table, Sizes sizes)
    {
        var (ours, ourCost) = new SearchJob(sizes.Depth, Threads: 1).Measure();
        var (theirs, theirCost) = Ask(new(sizes.OutcomeDepth, sizes.CoyoteRuns, Seed: 1, SeeksLostStart: false));
        var known = SharedScenario.Outcomes(sizes.OutcomeDepth);
        var strays = theirs.Outcomes.Where(outcome => !known.ContainsKey(outcome)).ToList();
        foreach (var checkFailure in theirs.Bugs.Concat(strays.Select(outcome => $"only Coyote's: {outcome}")))
            Console.Error.WriteLine(checkFailure);
        table.Row(
            $"quiet outcomes to depth {sizes.OutcomeDepth}, against {sizes.CoyoteRuns:N0} random runs",
            $"{known.Count}",
            $"{theirs.Outcomes.Length}",
            "",
            table.Check("Coyote's are among ours", theirs is { Bugs: [], Outcomes.Length: > 1 } && strays is [])
        );
        var (rate, theirRate) = (ours.Steps / ourCost.Wall, theirs.Steps / theirCost.Wall);
        table.Compare(
            "steps a second on one thread, against scheduling steps",
            rate,
            theirRate,
            Count,
            table.Target("at least 25×", rate >= 25 * theirRate)
        );
        table.Compare("… by CPU time", ours.Steps / ourCost.Cpu, theirs.Steps / theirCost.Cpu, Count);
        table.Compare("… against handled events", rate, theirs.Handled / theirCost.Wall, Count);
    }

    private static void CompareFinding(Table table, Sizes sizes)
    {
        var tries = Enumerable.Range(1, sizes.Seeds).ToList();
        var ours = tries.ConvertAll(_ => Programs.Searching(new LostStartJob(sizes.Depth)).Ask<LostStartAnswer>());
        var theirs = tries.ConvertAll(seed => Ask(new(sizes.Depth, MostRunsToFind, (uint)seed, SeeksLostStart: true)));
        var allFind =
            ours.TrueForAll(run => run.Answer.IsFound)
            && theirs.TrueForAll(run =>
                run.Answer.Bugs is [var bug] && bug.Contains(nameof(LostStartMonitor), StringComparison.Ordinal)
            );
        table.Compare(
            $"time to find the lost start, median of {sizes.Seeds}",
            Median(ours.Select(run => run.Cost.Wall)),
            Median(theirs.Select(run => run.Cost.Wall)),
            Seconds,
            table.Check("both find it", allFind)
        );
        table.Compare(
            "… without the start of the process",
            Median(ours.Select(run => run.Answer.Seconds)),
            Median(theirs.Select(run => run.Answer.Seconds)),
            Seconds
        );
    }

    private static (CoyoteAnswer Answer, Cost Cost) Ask(CoyoteJob job) => Programs.Working(job).Ask<CoyoteAnswer>();

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}
