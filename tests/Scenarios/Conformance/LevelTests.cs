using System.Text.Json.Nodes;
using ServiceLaunch.Conformance;
using ServiceLaunch.Generation;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Serving;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>The judge at every level, and what a driver is sent that offers only what release 0.1.0 had.</summary>
public sealed class LevelTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<int> Levels => [.. Platform.Levels];

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(Levels))]
    public void The_transcripts_of_serve_pass_and_spoilt_ones_fail(int api) => Judge(api, transcripts: 3);

    [Theory(Explicit = true)]
    [MemberData(nameof(Levels))]
    public void Many_transcripts_of_serve_pass_and_spoilt_ones_fail(int api) => Judge(api, transcripts: 40);

    [Fact]
    public void A_driver_that_states_nothing_gets_the_four_old_levels_and_no_extension()
    {
        var (server, requests) = (new Server(), new List<JsonNode>());
        var driver = new Answering(request =>
        {
            requests.Add(JsonNode.Parse(request)!);
            return request.Contains("hello", StringComparison.Ordinal)
                ? """{"error":"unknown op"}"""
                : server.Answer(request);
        });
        string[] ops =
        [
            "hello",
            "reset",
            "startService",
            "startForegroundService",
            "stopService",
            "bindService",
            "unbindService",
            "stopSelf",
            "startForeground",
            "stopForeground",
            "throw",
            "launch",
            "hide",
            "removeTask",
            "forceStop",
            "kill",
            "run",
            "notice",
            "advance",
            "settle",
            "wait",
        ];

        var result = ConformanceSuite.Run(
            () => driver,
            new() { Specs = [Repository.PathOf("specs/defects")], RandomScenarios = 24 }
        );

        Assert.True(result.Conforms, result.ToString());
        Assert.Contains(result.Report.Results, each =>
            each.Note?.Contains("extension", StringComparison.Ordinal) == true
        );
        Assert.Equal([23, 25, 28, 34], requests.Select(each => (int?)each["api"]).OfType<int>().Distinct().Order());
        Assert.Empty(requests.Select(each => (string)each["op"]!).Except(ops));
        Assert.DoesNotContain(requests, each => each.ToJsonString().Contains("receiver", StringComparison.Ordinal));
    }

    [Fact]
    public void The_model_conforms_with_receivers_on_any_schedule()
    {
        var (broadcasts, box) = (
            0,
            new BlackBox(3)
            {
                Hello = new()
                {
                    Stepped = false,
                    Apis = Platform.Levels,
                    Extensions = Extensions.All,
                },
            }
        );
        var driver = new Answering(request =>
        {
            broadcasts += request.Contains("\"broadcast\"", StringComparison.Ordinal) ? 1 : 0;
            return box.Answer(request);
        });

        var result = ConformanceSuite.Run(
            () => driver,
            new()
            {
                Filter = "random/",
                RandomScenarios = 28,
                Strict = true,
            }
        );

        Assert.True(result.Conforms, result.ToString());
        Assert.InRange(broadcasts, 5, int.MaxValue);
    }

    private static JsonObject TranscriptOf(Random random, int api)
    {
        var setup = RandomApps.Create(random, Platform.Of(api), FeatureSet.Everything);
        var sample = RandomSteps.Sample(random, setup, FeatureSet.Everything, 30);
        var server = new Server();
        var steps = sample
            .Steps.Select(RequestWriter.Step)
            .Prepend(RequestWriter.Reset(setup))
            .Select(request => new JsonObject
            {
                ["reply"] = JsonNode.Parse(server.Answer(request.ToJsonString())),
                ["request"] = request,
            });
        return new() { ["steps"] = new JsonArray([.. steps]) };
    }

    /// <summary>One event is left out, given twice, or moved to a process that does not exist.</summary>
    private static JsonNode Spoilt(Random random, JsonNode transcript)
    {
        var copy = transcript.DeepClone();
        var replies = copy["steps"]!.AsArray().Select(step => step!["reply"]!["events"] as JsonArray ?? []);
        var chosen = random.Pick([.. replies.SelectMany(events => events).Where(each => each!["pid"] is not null)])!;
        var siblings = chosen.Parent!.AsArray();
        switch (random.Next(3))
        {
            case 0:
                siblings.Remove(chosen);
                break;
            case 1:
                siblings.Insert(chosen.GetElementIndex(), chosen.DeepClone());
                break;
            default:
                chosen["pid"] = 999;
                break;
        }

        return copy;
    }

    private void Judge(int api, int transcripts)
    {
        var random = new Random(api);
        var legal = Enumerable.Range(0, transcripts).Select(_ => TranscriptOf(random, api)).ToList();
        Report Verify(IEnumerable<JsonNode> all) =>
            Verifier.Verify(
                [shell.Write("t.jsonl", string.Join('\n', all.Select(each => each.ToJsonString())))],
                new(Strict: true)
            );

        Assert.Equal(transcripts, Verify(legal).Count(Verdict.Passed));
        Assert.Equal(transcripts, Verify(legal.Select(each => Spoilt(random, each))).Count(Verdict.Failed));
    }
}
