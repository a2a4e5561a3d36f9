using System.Text;
using System.Text.Json.Nodes;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Compatibility;

/// <summary>A client of release 0.1.0's <c>serve</c> gets the same replies, perhaps with further keys.</summary>
public class ProtocolTests
{
    [Fact]
    public void Hello_offers_all_that_it_did()
    {
        var then = Release.JsonLines("hello.json").Single();

        var now = Serve([new JsonObject { ["op"] = "hello" }]).Single();

        Assert.All(["protocol", "name", "stepped"], key => Assert.Equal($"{then[key]}", $"{now[key]}"));
        Assert.All(["apis", "extensions"], key => Assert.Empty(Words(then[key]).Except(Words(now[key]))));
    }

    [Fact]
    public void A_conversation_gets_the_same_replies()
    {
        foreach (var transcript in Release.JsonLines("stepped.jsonl"))
        {
            var steps = transcript["steps"]!.AsArray();
            var replies = Serve(steps.Select(step => step!["request"]!));

            Assert.Equal(steps.Count, replies.Count);
            foreach (var (then, now) in steps.Select(step => step!["reply"]!).Zip(replies))
            {
                if (then["error"] is null)
                    Assert.Empty(JsonShape.Values(then).Except(JsonShape.Values(now)));
                else
                    Assert.NotNull(now["error"]);
            }
        }
    }

    [Fact]
    public void The_steps_of_a_stored_finding_still_lead_to_it()
    {
        var report = Release
            .JsonLines("commands.jsonl")
            .Single(each => $"{each["command"]}" == "check inputs/fails.yaml --json")["json"]!;

        foreach (var result in report["results"]!.AsArray())
        {
            var replies = Serve(result!["findings"]![0]!["steps"]!.AsArray().Select(step => step!));

            var last = replies[^1]["events"]!.AsArray().Single()!;
            Assert.Equal("onStartCommand", $"{last["event"]}");
            Assert.Null(last["intent"]);
        }
    }

    private static IEnumerable<string> Words(JsonNode? list) => list!.AsArray().Select(word => $"{word}");

    private static List<JsonNode> Serve(IEnumerable<JsonNode> requests)
    {
        var lines = string.Concat(requests.Select(request => request.ToJsonString() + "\n"));
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(lines));
        var ran = Shell.Run(terminal => terminal with { Input = input }, "serve");
        Assert.Equal(0, ran.Code);
        return [.. ran.Lines.Where(line => line != "").Select(line => JsonNode.Parse(line)!)];
    }
}
