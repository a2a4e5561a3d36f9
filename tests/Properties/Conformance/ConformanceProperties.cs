using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using FsCheck;
using FsCheck.Fluent;
using ServiceLaunch.Conformance;
using ServiceLaunch.Generation;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;
using ServiceLaunch.Serving;

namespace ServiceLaunch.Tests.Conformance;

public class ConformanceProperties
{
    private static readonly string[] Oddities =
    [
        "null",
        "-1",
        "0",
        "1e99",
        "99999999999",
        "\"\"",
        "\"\\ud800\"",
        "[]",
        "{}",
        "true",
        "[[null]]",
        "\"a/b\"",
    ];

    [Fact]
    public void A_damaged_transcript_is_judged_or_refused() => ForSeeds(150, seed =>
        {
            var random = new Random(seed);
            var server = new Server();
            var steps = Requests(random)
                .Select(request => $$"""{"request":{{request}},"reply":{{server.Answer(request)}}}""");
            var text = $$"""{"id":"t","steps":[{{string.Join(',', steps)}}]}""";
            var bytes = random.OneIn(4) ? Damaged(random, Zipped(text)) : Damaged(random, text);
            var path = Path.GetTempFileName();
            try
            {
                File.WriteAllBytes(path, bytes);
                var report = Verifier.Verify([path], new(MaxStates: 2000));

                Assert.NotEqual(0, report.Results.Count + report.Errors.Count);
                Assert.All(report.Errors, error => Assert.StartsWith(path, error, StringComparison.Ordinal));
                Assert.NotEmpty(new ConformanceResult(report).ToString());
            }
            finally
            {
                File.Delete(path);
            }
        });

    [Fact]
    public void The_server_answers_a_damaged_request_with_events_or_an_error() => ForSeeds(150, seed =>
        {
            var (random, server) = (new Random(seed), new Server());
            foreach (var request in Requests(random))
            {
                var reply = JsonNode.Parse(
                    server.Answer(random.OneIn(3) ? Encoding.UTF8.GetString(Damaged(random, request)) : request)
                )!;
                Assert.NotNull(reply["events"] ?? reply["error"]);
            }
        });

    [Fact]
    public void A_driver_whose_replies_are_damaged_still_gets_a_report() => ForSeeds(100, seed =>
        {
            var driver = new Garbler(new(seed));

            var (report, _) = ConformanceRunner.Run(
                () => new ObjectLink(driver),
                [],
                new() { Seed = seed, RandomCount = 1 }
            );

            Assert.NotEmpty(new ConformanceResult(report).ToString());
            Assert.All(report.Errors, error =>
                Assert.Matches("^the driver (sent a bad reply|is out of step|lists no known event)", error)
            );
        });

    [Fact]
    public void The_runtime_breaks_a_rule_of_events_only_where_it_says_so_itself() => ForSeeds(200, seed =>
        {
            var sample = Sample(new(seed), 40);
            var (device, judge) = (Device.Boot(sample.Setup), new EventJudge(Hello.Default.Events));
            foreach (var step in device.Play(sample.Steps))
            {
                if (device.Violations.Exists(violation => violation.Rule is { NeedsOnlyEvents: true }))
                    return;
                Assert.Empty(judge.Observe(step, device.Events));
            }
        });

    private static void ForSeeds(int runs, Action<int> holds) =>
        Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), holds)
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(11, 13).WithQuietOnSuccess(true));

    private static Sample Sample(Random random, int length) =>
        RandomSteps.Sample(
            random,
            RandomApps.Create(random, random.Pick(Platform.All), FeatureSet.Everything),
            FeatureSet.Everything,
            length
        );

    private static List<string> Requests(Random random)
    {
        var sample = Sample(random, 8);
        return
        [
            .. sample
                .Steps.Select(RequestWriter.Step)
                .Prepend(RequestWriter.Reset(sample.Setup))
                .Select(request => request.ToJsonString()),
        ];
    }

    private static byte[] Zipped(string text)
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
            zip.Write(Encoding.UTF8.GetBytes(text));
        return zipped.ToArray();
    }

    /// <summary>Mostly still JSON, with one value replaced, so that the damage gets past the parser.</summary>
    private static byte[] Damaged(Random random, string json)
    {
        if (random.OneIn(3))
            return Damaged(random, Encoding.UTF8.GetBytes(json));
        var root = JsonNode.Parse(json)!;
        random.Pick([.. Descendants(root)]).ReplaceWith("damage");
        return Encoding.UTF8.GetBytes(
            root.ToJsonString().Replace("\"damage\"", random.Pick(Oddities), StringComparison.Ordinal)
        );
    }

    private static byte[] Damaged(Random random, byte[] bytes)
    {
        var at = random.Next(1, bytes.Length);
        return random.OneIn(3)
            ? bytes[..at]
            : [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + random.Next(2))..]];
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        ((node as JsonObject)?.Select(entry => entry.Value) ?? node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Descendants(child).Prepend(child));

    private sealed class Garbler(Random random) : IDriver
    {
        private readonly Server server = new();

        public string Answer(string request) =>
            random.OneIn(10)
                ? Encoding.UTF8.GetString(Damaged(random, server.Answer(request)))
                : server.Answer(request);
    }
}
