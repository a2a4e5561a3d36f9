using System.Text;
using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Serving;

namespace ServiceLaunch.Tests.Protocol;

public class ServerTests
{
    private const string Reset =
        """{"op":"reset","api":28,"apps":[{"package":"a","services":[{"name":"同步","process":"a:r"}]}]}""";
    private const string Launch = """{"op":"launch","package":"a"}""";
    private const string Settle = """{"op":"settle"}""";
    private const string Start = """{"op":"startService","process":"a","intent":{"component":"a/同步"}}""";
    private const string Kill = """{"op":"kill","process":"a:r"}""";
    private const string Look = """{"op":"advance","ms":0}""";

    private static readonly string[] Running = [Reset, Launch, Settle, Start, Settle];

    [Fact]
    public void Hello_may_come_at_any_time_and_declares_everything()
    {
        var replies = Ask("""{"op":"hello"}""", Reset, Launch, """{"op":"hello"}""", Settle);
        var hello = Hello.Read(JsonText.Parse(replies[0], default));

        Assert.Equal((true, Extensions.All), (hello.Stepped, hello.Extensions));
        Assert.Equal(Platform.Levels, hello.Apis);
        Assert.Equal(replies[0], replies[3]);
        Assert.Equal("applicationCreated", Events(replies[4]));
    }

    [Fact]
    public void Settle_runs_every_queue_and_takes_no_time()
    {
        var reply = Ask(Running)[^1];

        Assert.Equal("applicationCreated onCreate onStartCommand", Events(reply));
        Assert.Contains("""{"time":0,""", reply, StringComparison.Ordinal);
        Assert.Contains("""[{"pid":1,"queue":[]},{"pid":2,"queue":[]}]""", reply, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(999, "restartScheduled")]
    [InlineData(1000, "restartScheduled processStarted applicationCreated onCreate onStartCommand")]
    [InlineData(50_000, "restartScheduled processStarted applicationCreated onCreate onStartCommand")]
    public void Wait_settles_before_and_after_each_timer_up_to_and_including_its_end(int ms, string events)
    {
        var reply = Ask([.. Running, Kill, $$"""{"op":"wait","ms":{{ms}}}"""])[^1];

        Assert.Equal((events, ms), (Events(reply), (int)JsonNode.Parse(reply)!["state"]!["time"]!));
    }

    [Fact]
    public void A_process_name_stands_for_the_newest_live_process()
    {
        var replies = Ask([.. Running, Kill, Kill, """{"op":"wait","ms":1000}""", Kill]);

        Assert.Equal("""{"error":"process a:r is not alive"}""", replies[^3]);
        Assert.Contains("""{"event":"processDied","pid":3,""", replies[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("nonsense", "not JSON")]
    [InlineData("[1]", "expected keys")]
    [InlineData("""{"op":"setle"}""", "did you mean 'settle'")]
    [InlineData("""{"op":"run","pid":1}""", "empty queue")]
    [InlineData("""{"op":"kill","pid":9}""", "not alive")]
    [InlineData("""{"op":"wait","ms":-1}""", "expected a time")]
    [InlineData("""{"op":"stopSelf","pid":1,"service":"a/同步"}""", "no live instance")]
    [InlineData("""{"op":"reset","api":22,"apps":[]}""", "unknown API level")]
    public void A_bad_line_is_answered_with_an_error_and_changes_nothing(string line, string cause)
    {
        var replies = Ask([.. Running, Look, line, Look]);

        Assert.Contains(cause, (string?)JsonNode.Parse(replies[^2])!["error"], StringComparison.Ordinal);
        Assert.Equal(replies[^3], replies[^1]);
    }

    [Fact]
    public void A_settle_that_would_never_end_is_refused_and_changes_nothing()
    {
        var endless = Reset.Replace(
            "\"process\"",
            "\"script\":{\"onStartCommand\":[{\"op\":\"startService\",\"intent\":{\"component\":\"a/同步\"}}]},\"process\"",
            StringComparison.Ordinal
        );

        var replies = Ask(endless, Launch, Settle, Start, Look, Settle, Look);

        Assert.Contains("does not go quiet", replies[^2], StringComparison.Ordinal);
        Assert.Equal(replies[^3], replies[^1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Limits.LineBytes * 2)]
    public void A_line_that_is_too_long_gets_one_error_and_the_next_is_answered(int excess)
    {
        var replies = Serve(
            Encoding.UTF8.GetBytes($"{Reset}\n{new string('x', Limits.LineBytes + excess)}\n{Launch}\n")
        );

        Assert.Equal(3, replies.Length);
        Assert.Contains("line 2: the line is longer than the limit", replies[1], StringComparison.Ordinal);
        Assert.Equal("processStarted", Events(replies[2]));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void Encodings_CRLF_blank_lines_and_comments_make_no_difference(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(
            Ask(Running),
            Serve([
                .. hasMark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(string.Join("\r\n\r\n# a note\r\n// another\r\n", Running)),
            ])
        );
    }

    private static string[] Ask(params string[] requests) => [.. requests.Select(new Server().Answer)];

    private static string[] Serve(byte[] input)
    {
        using var output = new MemoryStream();
        new Server().Serve(new MemoryStream(input), output);
        return Encoding.UTF8.GetString(output.ToArray()).Split('\n')[..^1];
    }

    private static string Events(string reply) =>
        string.Join(' ', JsonNode.Parse(reply)!["events"]!.AsArray().Select(each => (string?)each!["event"]));
}
