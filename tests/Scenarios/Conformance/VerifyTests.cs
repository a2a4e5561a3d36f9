using System.IO.Compression;
using System.Text;
using ServiceLaunch.Conformance;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Serving;

namespace ServiceLaunch.Tests.Conformance;

public sealed class VerifyTests : IDisposable
{
    private const string Begin = """
        {"request":{"op":"hello"},"reply":{"protocol":1,"stepped":false,"events":["onCreate","onStartCommand","onDestroy","returned","crash"]}},
        {"request":{"op":"reset","api":28,"apps":[{"package":"é","services":[{"name":"同步"},{"name":"Bad","script":{"onCreate":[{"op":"throw"}]}}]}]},"reply":{"events":[]}},
        {"request":{"op":"launch","package":"é"},"reply":{"events":[]}},
        """;

    private const string Start = """{"op":"startService","process":"é","intent":{"component":"é/同步"}}""";
    private const string Returned = """{"event":"returned","process":"é","call":"startService","value":"é/同步"}""";
    private const string Created = """{"event":"onCreate","process":"é","service":"é/同步"}""";
    private const string Started =
        """{"event":"onStartCommand","process":"é","service":"é/同步","intent":{"component":"é/同步"},"flags":0,"startId":1}""";
    private const string Settle = """{"op":"settle"}""";

    private static readonly string Good = Line(Step(Start, Returned), Step(Settle, Created, Started));

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("verify tests ");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("legal", 320, 0)]
    [InlineData("illegal", 0, 286)]
    public void Androids_transcripts_pass_and_their_spoilt_copies_fail(string name, int passed, int failed)
    {
        var report = Verifier.Verify([Data(name)], new());

        Assert.Equal(
            (passed, failed, passed + failed),
            (report.Count(Verdict.Passed), report.Count(Verdict.Failed), report.Results.Count)
        );
        Assert.DoesNotContain(report.Results.SelectMany(result => result.Findings), finding =>
            finding.Kind == FindingKind.Repair
        );
    }

    [Theory]
    [InlineData("legal", "")]
    [InlineData("illegal", "create-first destroy-last start-ids-rise")]
    public void The_rules_that_need_only_events_are_broken_only_by_spoilt_transcripts(string name, string rules)
    {
        using var file = new GZipStream(File.OpenRead(Data(name)), CompressionMode.Decompress);
        var broken = new SortedSet<string>(StringComparer.Ordinal);
        for (var lines = new LineReader(file, name); lines.TryRead(out var line); )
        {
            var steps = new Fields(JsonText.Parse(line.Span, lines.Place))
                .Required("steps")
                .Items.Select(step => new Fields(step))
                .ToList();
            var judge = new EventJudge(Hello.Read(steps[0].Required("reply")).Events);
            foreach (var step in steps.Skip(2))
            {
                var (op, fields) = Dialect.Wire.Open(step.Required("request"));
                broken.UnionWith(
                    judge
                        .Observe(
                            RequestReader.ReadStep(op, fields, Dialect.Wire),
                            Reply.Read(step.Required("reply"), false).Events
                        )
                        .Select(each => each.Id)
                );
            }
        }

        Assert.Equal(rules, string.Join(' ', broken));
    }

    [Theory]
    [InlineData(Returned, Started, "skipped-create", "did not give 同步.onCreate", null)]
    [InlineData(Returned, Created, "missing-start-command", "did not give 同步.onStartCommand startId=1", null)]
    [InlineData(Returned, $"{Created},{Started},{Started}", "repeated-start-command", "startId=1 twice", 2)]
    [InlineData(Returned, $"{Started},{Created}", "create-too-late", "startId=1 before 同步.onCreate", 0)]
    [InlineData(
        $"{Created},{Returned}",
        Started,
        "callbacks-inside-call",
        "onCreate ran before startService returned",
        0
    )]
    [InlineData("", $"{Returned},{Created},{Started}", "wrong-reply", "reply to startService", null)]
    public void A_deviation_says_what_the_driver_did_and_what_Android_does(
        string first,
        string second,
        string cause,
        string summary,
        int? marked
    )
    {
        var finding = Assert.Single(
            Assert.Single(Verify(Line(Step(Start, first), Step(Settle, second))).Results).Findings
        );

        Assert.Equal((cause, marked), (finding.Cause, finding.MarkedEvent));
        Assert.Contains(summary, finding.Summary, StringComparison.Ordinal);
        Assert.Contains("同步.onCreate; 同步.onStartCommand startId=1.", finding.Details[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_needs_a_device_that_refuses_and_its_cause_may_be_told_later()
    {
        const string refused = $$$"""{"request":{{{Start}}},"reply":{"error":"dead"}}""";
        var doomed = Step(
            Start.Replace("同步", "Bad", StringComparison.Ordinal),
            Returned.Replace("同步", "Bad", StringComparison.Ordinal)
        );
        var crash = Step(
            Settle,
            Created.Replace("同步", "Bad", StringComparison.Ordinal),
            """{"event":"crash","process":"é","exception":"RuntimeException"}"""
        );

        Assert.Equal(0, Verify(Line(doomed, refused, crash)).ExitCode);
        Assert.Equal(1, Verify(Line(doomed, refused, Step(Start, Returned))).ExitCode);
        Assert.Contains(
            "refused startService",
            Verify(Line(Step(Settle), refused)).Results[0].Findings[0].Summary,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("\"time\"", "\"time\"", null)]
    [InlineData("\"time\"", "\"mine\":1,\"time\"", null)]
    [InlineData("\"pid\":1,\"process\"", "\"pid\":2,\"process\"", "in pid 2")]
    [InlineData("ATTACH", "DEATH", "state.processes[0].queue[0] is DEATH, where Android has ATTACH")]
    public void A_stepped_driver_must_give_the_same_events_and_state(string old, string changed, string? summary)
    {
        var server = new Server();
        string[] requests =
        [
            """{"op":"reset","api":28,"apps":[{"package":"a"}]}""",
            """{"op":"launch","package":"a"}""",
            """{"op":"run","pid":1}""",
            Settle,
        ];
        var steps = requests.Select(request =>
            $$"""{"request":{{request}},"reply":{{server.Answer(request).Replace(old, changed, StringComparison.Ordinal)}}}"""
        );

        var result = Assert.Single(Verify($$"""{"steps":[{{string.Join(',', steps)}}]}""").Results);

        Assert.Equal(summary is null ? Verdict.Passed : Verdict.Failed, result.Verdict);
        Assert.All(result.Findings, finding => Assert.Contains(summary!, finding.Summary, StringComparison.Ordinal));
    }

    [Fact]
    public void A_judge_that_hits_its_bound_is_inconclusive() =>
        Assert.Equal(3, Verifier.Verify([Write(Encoding.UTF8.GetBytes(Good))], new(MaxStates: 1)).ExitCode);

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Encodings_line_ends_comments_and_gzip_make_no_difference(string name, bool zipped)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes($"# saved\r\n---\r\n\r\n{Good}\r\n{Good}")];

        var report = Verifier.Verify([Write(zipped ? Zip(bytes) : bytes)], new());

        Assert.Equal((0, 2), (report.ExitCode, report.Results.Count));
    }

    [Theory]
    [InlineData("", ": there is no transcript")]
    [InlineData("\0\u0001\0\u0002", ": this is a binary file")]
    [InlineData("{\n  \"steps\": []\n}", ":1: each transcript must be one JSON object on one line")]
    [InlineData("{\"step\":[]}", ":1:2: unknown key 'step'; did you mean 'steps'?")]
    [InlineData("{\"steps\":[]}", ":1:1: this transcript has no reset")]
    [InlineData("{\"steps\":[", ":1:11: not JSON")]
    public void A_bad_file_is_refused_with_its_place_and_cause(string text, string message) =>
        Assert.Contains($".jsonl{message}", Assert.Single(Verify(text).Errors), StringComparison.Ordinal);

    [Fact]
    public void A_bad_line_does_not_hide_the_others()
    {
        var report = Verify(
            $"{Good.Replace("onStartCommand\",\"process", "onStartComand\",\"process", StringComparison.Ordinal)}\n{Good}"
        );

        Assert.Equal((2, 1), (report.ExitCode, report.Count(Verdict.Passed)));
        Assert.Contains("did you mean 'onStartCommand'?", Assert.Single(report.Errors), StringComparison.Ordinal);
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_or_holds_an_endless_line_is_refused()
    {
        Assert.Contains(
            "cut short",
            Verifier.Verify([Write(Zip(Encoding.UTF8.GetBytes(Good + "\n"))[..^6])], new()).Errors[^1],
            StringComparison.Ordinal
        );
        Assert.Contains(
            "longer than the limit",
            Verifier.Verify([Write(Zip(Encoding.UTF8.GetBytes(new string('a', Limits.LineBytes + 1))))], new()).Errors[
                0
            ],
            StringComparison.Ordinal
        );
    }

    private static string Data(string name) => Repository.PathOf($"tests/Scenarios/Data/black-box/{name}.jsonl.gz");

    private static string Step(string request, params string[] events) =>
        $$$"""{"request":{{{request}}},"reply":{"events":[{{{string.Join(',', events)}}}]}}""";

    private static string Line(params string[] steps) =>
        $$"""{"id":"t","steps":[{{Begin.ReplaceLineEndings("")}}{{string.Join(',', steps)}}]}""";

    private static byte[] Zip(byte[] bytes)
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
            zip.Write(bytes);
        return zipped.ToArray();
    }

    private Report Verify(string text) => Verifier.Verify([Write(Encoding.UTF8.GetBytes(text))], new());

    private string Write(byte[] bytes)
    {
        var path = Path.Combine(folder.FullName, "t.jsonl");
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
