using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench;

/// <summary>The everyday jobs, each at its usual size and at ten times that.</summary>
internal static class Workloads
{
    private const int Tenfold = 10;
    private const int UsualSamples = 1000;

    public static void Serve(Table table, Sizes sizes)
    {
        var requests = new RecordedRequests(Checkout.PathOf("."), "api28", sizes.OneIn);
        Measure(
            table,
            "`serve`",
            "requests",
            "one reply to each",
            "at least 100,000",
            (usual, cost) => usual / cost.Wall >= 100_000,
            copies =>
            {
                var (replies, cost) = requests.SentTo(Programs.Tool("serve"), copies).Ask<long>();
                return (replies, replies == copies * requests.Count, cost);
            }
        );
    }

    public static void Verify(Table table, Sizes sizes) =>
        Measure(table, "`verify`", "transcripts", "the legal pass and the illegal fail", null, null, copies =>
        {
            using var scratch = new Scratch();
            foreach (var kind in (string[])["legal", "illegal"])
            {
                var transcripts = RecordedRequests
                    .LinesOf(Checkout.PathOf($"tests/Scenarios/Data/black-box/{kind}.jsonl.gz"))
                    .Where((_, index) => index % sizes.OneIn == 0)
                    .ToList();
                for (var copy = 0; copy < copies; copy++)
                    File.WriteAllLines(scratch.PathOf($"{kind}-{copy}.jsonl"), transcripts);
            }

            var (report, cost) = (
                Programs.Tool("verify", "--json", scratch.Folder) with
                {
                    ExitCode = 1,
                }
            ).Ask<ToolReport>();
            var isRight = report.Results.All(result =>
                result.Verdict == (result.Topic.StartsWith("legal", StringComparison.Ordinal) ? "passed" : "failed")
            );
            return (report.Results.Length, isRight, cost);
        });

    public static void Check(Table table, Sizes sizes) =>
        Measure(
            table,
            "`check`",
            "scenarios",
            "all pass",
            "the suite in under 5 s",
            (_, cost) => cost.Wall < 5,
            copies =>
            {
                using var scratch = new Scratch();
                if (copies > 1)
                {
                    foreach (
                        var (index, spec) in Directory
                            .GetFiles(Checkout.PathOf("specs"), "*.yaml", SearchOption.AllDirectories)
                            .Order(StringComparer.Ordinal)
                            .Index()
                    )
                    {
                        for (var copy = 0; copy < copies; copy++)
                            File.Copy(spec, scratch.PathOf($"{copy}-{index}.yaml"));
                    }
                }

                var (report, cost) = Programs
                    .Tool([
                        "check",
                        "--json",
                        "--shard",
                        $"1/{sizes.OneIn}",
                        .. copies > 1 ? [scratch.Folder] : Array.Empty<string>(),
                    ])
                    .Ask<ToolReport>();
                return (report.Results.Length, report.AllPass, cost);
            }
        );

    public static void Properties(Table table, Sizes sizes) =>
        Measure(table, "The properties", "samples", "only named defects break a rule", null, null, copies =>
        {
            var job = new PropertiesJob(copies * UsualSamples / sizes.OneIn);
            var (unexplained, cost) = Programs.Working(job).Ask<int>();
            return (job.Samples, unexplained == 0, cost);
        });

    private static void Measure(
        Table table,
        string title,
        string unit,
        string constraint,
        string? target,
        Func<long, Cost, bool>? meetsTarget,
        Func<int, (long Items, bool IsRight, Cost Cost)> run
    )
    {
        table.Heading(title);
        var usual = run(1);
        var rate = usual.Items / usual.Cost.Wall;
        table.Row(
            $"{Count(usual.Items)} {unit}",
            Seconds(usual.Cost.Wall),
            target: table.Check(constraint, usual is { IsRight: true, Items: > 0 })
        );
        table.Row(
            $"… {unit} a second",
            Count(rate),
            target: target is null ? "" : table.Target(target, meetsTarget!(usual.Items, usual.Cost))
        );
        var large = run(Tenfold);
        table.Compare(
            $"{Count(large.Items)} {unit}, against the usual size",
            large.Cost.Wall,
            usual.Cost.Wall,
            Seconds,
            table.Check(constraint, large.IsRight)
        );
        table.Compare($"… {unit} a second", large.Items / large.Cost.Wall, rate, Count);
        table.Compare("… peak memory", large.Cost.PeakBytes, usual.Cost.PeakBytes, Megabytes);
    }
}
