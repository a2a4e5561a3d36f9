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
        table.Heading("Against release 0.1.0, in CPU time");
        OneSpec(table, release);
        Suite(table, release, sizes);
        Explore(table, release, sizes);
        Serve(table, release, sizes);
    }

    private static void OneSpec(Table table, Release release)
    {
        var spec = Directory.GetFiles(release.PathOf("specs/launch"), "*.yaml").Min(StringComparer.Ordinal)!;
        var ours = Programs.Tool("check", spec).Run(Child.Few).Cost;
        var theirs = release.Tool("check", spec).Run(Child.Few).Cost;
        table.AtMost(0.1, "one spec", ours.Cpu, theirs.Cpu, Milliseconds);
        var portable = Programs.PortableTool("check", spec).Run(Child.Few).Cost;
        table.Compare("… with the portable tool", portable.Cpu, theirs.Cpu, Milliseconds);
    }

    private static void Suite(Table table, Release release, Sizes sizes)
    {
        string[] check = ["check", "--json", "--shard", $"1/{sizes.OneIn}"];
        var (ours, ourCost) = Programs.Tool([.. check, "--api", "all"]).Ask<ToolReport>(Child.Few);
        var (theirs, theirCost) = release.Tool(check).Ask<ToolReport>(Child.Few);
        static int Levels(ToolReport report) => report.Results.DistinctBy(result => result.Api).Count();
        table.AtMost(
            1,
            $"the suite at {Levels(ours)} levels, against the released one at {Levels(theirs)}",
            ourCost.Cpu,
            theirCost.Cpu,
            Seconds
        );
        var allPass = table.Check("all pass", ours.AllPass && theirs.AllPass);
        table.Compare("… scenarios", ours.Results.Length, theirs.Results.Length, Count, allPass);
        ComparePeaks(table, ourCost, theirCost);
    }

    private static void Explore(Table table, Release release, Sizes sizes)
    {
        var spec = release.PathOf("remote.yaml");
        File.WriteAllText(spec, RemoteService);
        string[] explore = ["explore", spec, "--json", "--threads", "1", "--depth", $"{sizes.Depth - 1}"];
        var (ours, ourCost) = Programs.Tool(explore).Ask<JsonNode>();
        var (theirs, theirCost) = release.Tool(explore).Ask<JsonNode>();
        table.AtMost(
            0.25,
            $"`explore` of one remote service at API 28, depth {sizes.Depth - 1}, one thread",
            ourCost.Cpu,
            theirCost.Cpu,
            Seconds
        );
        static long States(JsonNode report) => (long)report["results"]![0]!["states"]!;
        static HashSet<string> Findings(JsonNode report) =>
            [.. report["results"]![0]!["findings"]!.AsArray().Select(finding => (string)finding!["id"]!)];
        var findsAll = Findings(theirs) is { Count: > 0 } released && Findings(ours).IsSupersetOf(released);
        table.Compare("… states", States(ours), States(theirs), Count, table.Check("no finding is lost", findsAll));
        ComparePeaks(table, ourCost, theirCost);
    }

    private static void Serve(Table table, Release release, Sizes sizes)
    {
        var requests = new RecordedRequests(release.PathOf(""), "api28", sizes.OneIn);
        var (ours, ourCost) = requests.SentTo(Programs.Tool("serve")).Ask<long>(Child.Few);
        var (theirs, theirCost) = requests.SentTo(release.Tool("serve")).Ask<long>(Child.Few);
        table.AtMost(0.25, "`serve`, on the recordings of API 28", ourCost.Cpu, theirCost.Cpu, Seconds);
        var answerAll = table.Check("one to each request", ours == requests.Count && theirs == requests.Count);
        table.Compare("… replies", ours, theirs, Count, answerAll);
        ComparePeaks(table, ourCost, theirCost);
    }

    private static void ComparePeaks(Table table, Cost ours, Cost theirs) =>
        table.AtMost(1, "… peak memory", ours.PeakBytes, theirs.PeakBytes, Megabytes);
}
