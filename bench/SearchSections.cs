using ServiceLaunch.Exploration;
using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench;

/// <summary>
/// Our search of the shared scenario against itself: by threads, by memory and without its reductions.
/// </summary>
internal static class SearchSections
{
    private const long LargeHeap = 4L << 30;
    private const long SmallHeap = 64L << 20;

    /// <summary>So deep that another bound always comes first.</summary>
    private const int Bottomless = 30;

    public static void Threads(Table table, Sizes sizes)
    {
        table.Heading("Two cores against one");
        var (one, oneCost) = Child.Working(new SearchJob(sizes.Depth, Threads: 1)).OnOneCore().Ask<SearchAnswer>();
        var (two, twoCost) = new SearchJob(sizes.Depth, Threads: 2).Measure();
        var isFaster = table.Target("at least 1.6×", oneCost.Wall >= 1.6 * twoCost.Wall);
        table.Compare(
            $"states a second to depth {sizes.Depth}",
            two.States / twoCost.Wall,
            one.States / oneCost.Wall,
            Count,
            isFaster
        );
        var unpinned = new SearchJob(sizes.Depth, Threads: 1).Measure().Cost;
        table.Compare(
            "… against one thread with the other core free for the JIT",
            two.States / twoCost.Wall,
            one.States / unpinned.Wall,
            Count
        );
        table.Compare("CPU time", twoCost.Cpu, oneCost.Cpu, Seconds);
        var areSame = one.Findings.Length > 0 && (one.States, one.Traces) == (two.States, two.Traces);
        table.Row(
            "findings",
            $"{two.Findings.Length}",
            $"{one.Findings.Length}",
            "",
            table.Check("the same states, findings and traces", areSame)
        );
    }

    public static void Memory(Table table, Sizes sizes)
    {
        table.Heading("Memory");
        var (large, cost) = new SearchJob(
            Bottomless,
            Environment.ProcessorCount,
            sizes.ManyStates,
            LargeHeap
        ).Measure();
        var (fits, perState) = (
            large.States >= sizes.ManyStates && cost.PeakBytes <= LargeHeap,
            (double)large.VisitedBytes / large.States
        );
        table.Row(
            "states stored under a heap limit of 4 GB",
            Count(large.States),
            target: table.Target($"{Count(sizes.ManyStates)} fit", fits)
        );
        table.Row("… peak memory", Megabytes(cost.PeakBytes));
        table.Row("… time", Seconds(cost.Wall));
        table.Row("… states per CPU-second", Count(large.States / cost.Cpu));
        table.Row("… visited bytes per state", $"{perState:N1}", target: table.Target("at most 64", perState <= 64));
        var small = new SearchJob(Bottomless, Environment.ProcessorCount, HeapLimit: SmallHeap).Measure().Answer;
        table.Row(
            $"states stored under a heap limit of {Megabytes(SmallHeap)}",
            Count(small.States),
            target: table.Check("stops at the memory bound, with no crash", small.End == SearchEnd.MemoryBound)
        );
    }

    public static void Reductions(Table table, Sizes sizes)
    {
        table.Heading("With reductions against without");
        var depth = sizes.OutcomeDepth - 1;
        var (reduced, full) = (
            new SearchJob(depth, Threads: 1).Do(),
            new SearchJob(depth, Threads: 1, Reduces: false).Do()
        );
        var loseNothing =
            reduced.Findings.ToHashSet().SetEquals(full.Findings)
            && SharedScenario.Outcomes(depth).ToHashSet().SetEquals(SharedScenario.Outcomes(depth, reduces: false));
        table.Compare(
            $"states stored to depth {depth}",
            reduced.States,
            full.States,
            Count,
            table.Check("the same findings and quiet outcomes", loseNothing)
        );
    }
}
