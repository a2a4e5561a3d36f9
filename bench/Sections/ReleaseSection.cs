using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using static ServiceLaunch.Bench.Table;

namespace ServiceLaunch.Bench;

/// <summary>Today's tool against release 0.1.0, on the same jobs.</summary>
internal static class ReleaseSection
{
    private const string RemoteService = """
        name: one remote service
        api: [28]
        services:
          Sync: { process: ":remote" }
        """;

    public static void Run(Table table, Sizes sizes)
    {
        if (!Release.IsAtHand)
        {
            table.Heading($"Release 0.1.0: skipped, because commit {Release.Commit} is not in this clone");
            return;
        }

        using var release = new Release();
        File.WriteAllText(release.PathOf("remote.yaml"), RemoteService);
        table.Heading("Against release 0.1.0, in CPU time");
        var oneSpec = OneSpec(table, release, sizes);
        Suite(table, release, sizes);
        var explore = Explore(table, release, sizes);
        var serve = Serve(table, release, sizes);

        table.Heading("The portable tool against release 0.1.0, in CPU time");
        table.Compare("one spec", oneSpec.Portable.Cpu, oneSpec.Released.Cpu, Milliseconds);
        ReleasedSuite(table, release, sizes);
        table.Compare("`explore`", explore.Portable.Cpu, explore.Released.Cpu, Seconds);
        table.Compare("`serve`", serve.Portable.Cpu, serve.Released.Cpu, Seconds);
    }

    private static Race OneSpec(Table table, Release release, Sizes sizes)
    {
        var spec = Directory.GetFiles(release.PathOf("specs/launch"), "*.yaml").Min(StringComparer.Ordinal)!;
        var race = Race.Of(release, sizes, ["check", spec]);
        race.Show(table, 0.1, "one spec", Milliseconds);
        return race;
    }

    private static void Suite(Table table, Release release, Sizes sizes)
    {
        string[] check = ["check", "--json", "--shard", $"1/{sizes.OneIn}"];
        var runs = Child.RunByTurns(sizes.Runs, Programs.Tool([.. check, "--api", "all"]), release.Tool(check));
        var (ours, theirs) = (ReportIn(runs[0].Output), ReportIn(runs[1].Output));
        static int Levels(ToolReport report) => report.Results.DistinctBy(result => result.Api).Count();
        table.AtMost(
            1,
            $"the suite at {Levels(ours)} levels, against the released one at {Levels(theirs)}",
            runs[0].Cost.Cpu,
            runs[1].Cost.Cpu,
            Seconds
        );
        ComparePeaks(table, runs[0].Cost, runs[1].Cost);
        var allPass = table.Check("all pass", ours.AllPass && theirs.AllPass);
        table.Compare("… scenarios", ours.Results.Length, theirs.Results.Length, Count, allPass);
    }

    /// <summary>A few released specs were wrong about Android, and fail today.</summary>
    private static void ReleasedSuite(Table table, Release release, Sizes sizes)
    {
        string[] check = ["check", release.PathOf("specs"), "--shard", $"1/{sizes.OneIn}"];
        var portable = Programs.PortableTool([.. check, "--api", string.Join(',', Platform.DefaultLevels)]);
        var runs = Child.RunByTurns(sizes.Runs, portable with { MayFail = true }, release.Tool(check));
        table.Compare("the released specs at their four levels", runs[0].Cost.Cpu, runs[1].Cost.Cpu, Seconds);
    }

    private static Race Explore(Table table, Release release, Sizes sizes)
    {
        var depth = $"{sizes.Depth - 1}";
        var race = Race.Of(
            release,
            sizes,
            ["explore", release.PathOf("remote.yaml"), "--json", "--threads", "1", "--depth", depth]
        );
        race.Show(table, 0.25, $"`explore` of one remote service at API 28, depth {depth}, one thread", Seconds);
        var (ours, theirs) = (JsonNode.Parse(race.OurOutput)!, JsonNode.Parse(race.ReleasedOutput)!);
        static long States(JsonNode report) => (long)report["results"]![0]!["states"]!;
        static HashSet<string> Findings(JsonNode report) =>
            [.. report["findings"]!.AsArray().Select(finding => (string)finding!["id"]!)];
        var findsAll = Findings(theirs) is { Count: > 0 } released && Findings(ours).IsSupersetOf(released);
        table.Compare("… states", States(ours), States(theirs), Count, table.Check("no finding is lost", findsAll));
        return race;
    }

    private static Race Serve(Table table, Release release, Sizes sizes)
    {
        var requests = new RecordedRequests(release.PathOf(""), "api28", sizes.OneIn);
        var race = Race.Of(release, sizes, ["serve"], server => requests.SentTo(server));
        race.Show(table, 0.25, "`serve`, on the recordings of API 28", Seconds);
        static long Replies(string output) => long.Parse(output, CultureInfo.InvariantCulture);
        var (ours, theirs) = (Replies(race.OurOutput), Replies(race.ReleasedOutput));
        var answerAll = table.Check("one to each request", ours == requests.Count && theirs == requests.Count);
        table.Compare("… replies", ours, theirs, Count, answerAll);
        return race;
    }

    private static ToolReport ReportIn(string output) =>
        JsonSerializer.Deserialize<ToolReport>(output, JsonSerializerOptions.Web)!;

    private static void ComparePeaks(Table table, Cost ours, Cost theirs) =>
        table.AtMost(1, "… peak memory", ours.PeakBytes, theirs.PeakBytes, Megabytes);

    /// <summary>One command line on the tool under measurement, on the portable tool and on the release.</summary>
    private sealed record Race(string OurOutput, Cost Ours, Cost Portable, string ReleasedOutput, Cost Released)
    {
        public static Race Of(Release release, Sizes sizes, string[] arguments, Func<Child, Child>? prepare = null)
        {
            Child[] tools = [Programs.Tool(arguments), Programs.PortableTool(arguments), release.Tool(arguments)];
            var runs = Child.RunByTurns(sizes.Runs, [.. tools.Select(prepare ?? (tool => tool))]);
            return new(runs[0].Output, runs[0].Cost, runs[1].Cost, runs[2].Output, runs[2].Cost);
        }

        public void Show(Table table, double target, string what, Func<double, string> show)
        {
            table.AtMost(target, what, Ours.Cpu, Released.Cpu, show);

            // A job of a few milliseconds may be over before its memory has been read.
            if (Ours.Wall > 0.1)
                ComparePeaks(table, Ours, Released);
        }
    }
}
