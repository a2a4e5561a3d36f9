using ServiceLaunch.Exploration;
using ServiceLaunch.Searching;
using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench;

/// <summary>Our search against itself: by threads, by size and without its reductions.</summary>
internal static class SearchSections
{
    private const long LargeHeap = 4L << 30;
    private const long SmallHeap = 64L << 20;

    /// <summary>So deep that another bound always comes first.</summary>
    private const int Bottomless = 30;

    private const string ThreeAlike = """
        name: three alike services
        api: [28]
        services:
          A: { process: ":remote" }
          B: { process: ":remote" }
          C: { process: ":remote" }
        """;

    public static void Threads(Table table, Sizes sizes)
    {
        table.Heading("Two cores against one");
        var job = new SearchJob(sizes.Depth + 1, Threads: 1);
        var (one, oneCost) = Programs.Searching(job).OnOneCore().Ask<SearchAnswer>();
        var (two, twoCost) = Programs.Searching(job with { Threads = 2 }).Ask<SearchAnswer>();
        table.Compare(
            $"states a second to depth {job.Depth}",
            two.States / twoCost.Wall,
            one.States / oneCost.Wall,
            Count,
            table.Target("at least 1.6×", oneCost.Wall >= 1.6 * twoCost.Wall)
        );
        table.Compare("CPU time", twoCost.Cpu, oneCost.Cpu, Seconds);
        var areSame = one.Findings.Count > 0 && (one.States, one.Traces) == (two.States, two.Traces);
        table.Compare(
            "findings",
            two.Findings.Count,
            one.Findings.Count,
            Count,
            table.Check("the same states, findings and traces", areSame)
        );
    }

    public static void Memory(Table table, Sizes sizes)
    {
        table.Heading("Ten times the states");
        var (usual, usualCost) = SearchUntil(sizes.ManyStates / 10, LargeHeap);
        var (large, cost) = SearchUntil(sizes.ManyStates, LargeHeap);
        var fit = table.Target($"{Count(sizes.ManyStates)} fit", large.States >= sizes.ManyStates);
        table.Compare("states under a heap limit of 4 GB", large.States, usual.States, Count, fit);
        table.AtMost(10, "… CPU time", cost.Cpu, usualCost.Cpu, Seconds);
        table.AtMost(10, "… peak memory", cost.PeakBytes, usualCost.PeakBytes, Megabytes);
        var perState = (double)large.VisitedBytes / large.States;
        table.Row("… visited bytes per state", $"{perState:N1}", target: table.Target("at most 64", perState <= 64));
        var small = SearchUntil(maxStates: null, SmallHeap).Answer;
        table.Row(
            $"states under a heap limit of {Megabytes(SmallHeap)}",
            Count(small.States),
            target: table.Check("stops at the memory bound, with no crash", small.End == SearchEnd.MemoryBound)
        );
    }

    public static void WithoutReductions(Table table, Sizes sizes)
    {
        table.Heading("With every reduction, against without one");
        var job = new SearchJob(sizes.OutcomeDepth, Threads: 1);
        var reduced = job.Do();
        foreach (
            var off in (Reductions[])
                [Reductions.PartialOrder, Reductions.Symmetry, Reductions.InertMessages, Reductions.All]
        )
        {
            var full = (job with { Reductions = Reductions.All & ~off }).Do();
            var areSame = reduced.Findings.ToHashSet().SetEquals(full.Findings);
            table.Compare(
                $"states to depth {job.Depth}, against without {off}",
                reduced.States,
                full.States,
                Count,
                table.Check("the same findings and lengths", areSame)
            );
        }

        AlikeServices(table, sizes);
        SharedLevels(table, sizes);
    }

    private static (SearchAnswer Answer, Cost Cost) SearchUntil(int? maxStates, long heapLimit)
    {
        var child = Programs.Searching(new SearchJob(Bottomless, Environment.ProcessorCount, maxStates));
        return (child with { HeapLimit = heapLimit }).Ask<SearchAnswer>();
    }

    private static void AlikeServices(Table table, Sizes sizes)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("alike.yaml"), ThreeAlike);
        var depth = sizes.OutcomeDepth - 2;
        string[] explore = ["explore", scratch.PathOf("alike.yaml"), "--json", "--depth", $"{depth}"];
        long States(params string[] options) =>
            Programs.Tool([.. explore, .. options]).Ask<ToolReport>().Answer.Results[0].States;
        table.Compare(
            $"states of three alike services to depth {depth}, against without Symmetry",
            States(),
            States("--no-reduction", "symmetry"),
            Count
        );
    }

    private static void SharedLevels(Table table, Sizes sizes)
    {
        string[] check = ["check", "--json", "--api", "all", "--shard", $"1/{sizes.OneIn}"];
        var (shared, sharedCost) = Programs.Tool(check).Ask<ToolReport>(Child.Few);
        var (apart, apartCost) = Programs.Tool([.. check, "--no-reduction", "levels"]).Ask<ToolReport>(Child.Few);
        table.Compare(
            "CPU time of the suite, against without Levels",
            sharedCost.Cpu,
            apartCost.Cpu,
            Seconds,
            table.Check("the same verdicts and states", shared.Results.SequenceEqual(apart.Results))
        );
    }
}
