using ServiceLaunch.Conformance;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>What counts as a pass, and what a report says of the transcripts that frameworks have given.</summary>
public sealed class EvidenceTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("all-refused")]
    [InlineData("mute")]
    [InlineData("only-reset")]
    public void A_transcript_that_shows_nothing_is_inconclusive(string name)
    {
        var ran = Shell.Run("verify", Data(name));

        Assert.Equal(3, ran.Code);
        Assert.Contains("SKIPPED no event was compared", ran.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("""["service_created"]""")]
    public void A_driver_that_lists_no_known_event_is_broken(string events) =>
        Assert.StartsWith("error: the driver lists no known event", Mute(events).ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_driver_whose_events_never_come_up_does_not_conform()
    {
        var result = Mute("""["onTimeout"]""");

        Assert.Equal((false, 0), (result.Conforms, result.Passed));
        Assert.Contains(
            "Not compared, since its hello does not list them: processStarted,",
            result.ToString(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(
        "first-id",
        "start-ids",
        "gave S.onStartCommand startId=0, where Android gives S.onStartCommand startId=1"
    )]
    [InlineData("inside-call", "callbacks-inside-call", "S.onCreate ran before startService returned")]
    [InlineData("pid0", "start-intent", "with Intent { cmp=a/a.T }, where Android gives")]
    [InlineData(
        "whole-reply",
        "start-ids",
        "Android gives: startService.returned value=S; S.onCreate; S.onStartCommand startId=1."
    )]
    [InlineData(
        "wrong-value",
        "wrong-stop-service-result",
        "value=false, where Android gives stopService.returned value=true"
    )]
    public void A_transcript_gets_its_cause_in_words_and_passes_once_that_is_allowed(
        string name,
        string id,
        string words
    )
    {
        var cause = Assert.Single(Shell.Run("verify", Data(name), "--json").Json["causes"]!.AsArray())!;

        Assert.Equal(
            (id, 1, "reset"),
            ((string?)cause["id"], (int)cause["count"]!, (string?)cause["steps"]![0]!["op"])
        );
        Assert.Contains(words, Shell.Run("verify", Data(name), "--verbose").Output, StringComparison.Ordinal);
        Assert.Contains($"add: --allow {id}\n", Shell.Run("verify", Data(name)).Output, StringComparison.Ordinal);
        Assert.Equal(
            (0, 1),
            (
                Shell.Run("verify", Data(name), "--allow", id).Code,
                Shell.Run("verify", Data(name), "--allow", "no-rebind").Code
            )
        );
    }

    [Fact]
    public void An_event_that_hello_does_not_list_is_ignored_with_a_warning()
    {
        var ran = Shell.Run("verify", Data("undeclared"), "--json");

        Assert.Equal((0, "undeclared-events"), (ran.Code, (string?)ran.Json["warnings"]![0]!["id"]));
    }

    [Fact]
    public void One_transcript_shows_each_of_its_independent_faults_with_its_declarations()
    {
        var host = new FaultyHost(
            FieldFault.StartIdsAreGlobal,
            FieldFault.StopDestroysBoundService,
            FieldFault.NoRebind
        );
        static string Call(string op, string service) =>
            $$"""{"op":"{{op}}Service","process":"a","intent":{"component":"a/a.{{service}}"},"connection":"c{{service}}","flags":["BIND_AUTO_CREATE"]}""";
        static string Plain(string op, string service) => Call(op, service).Split(",\"connection")[0] + "}";
        string[] calls =
        [
            """{"op":"launch","package":"a"}""",
            Plain("start", "S"),
            Call("bind", "S"),
            Plain("stop", "S"),
            Plain("start", "T"),
            Call("bind", "T"),
            """{"op":"unbindService","process":"a","connection":"cT"}""",
            Call("bind", "T"),
        ];
        const string rest = "\"enabled\":true,\"nullBinder\":false,\"rebind\":true";
        string[] requests =
        [
            """{"op":"hello"}""",
            $$"""{"op":"reset","api":28,"apps":[{"package":"a","services":[{"name":"a.S",{{rest}}},{"name":"a.T",{{rest}}}]}]}""",
            .. calls.SelectMany(call => new[] { call, """{"op":"settle"}""" }),
        ];
        var steps = requests.Select(request => $$"""{"request":{{request}},"reply":{{host.Answer(request)}}}""");
        var path = shell.Write("runs/deep/t.jsonl", $$"""{"steps":[{{string.Join(',', steps)}}]}""");

        var text = Shell.Run("verify", shell.PathOf("runs")).Output;
        var allowed = Shell.Run("verify", path, "--allow", "no-rebind,start-ids", "--allow", "stop-destroys-bound");

        Assert.Contains("--allow no-rebind,start-ids,stop-destroys-bound\n", text, StringComparison.Ordinal);
        Assert.Contains(
            "at API 28, with package: a; services: S: { rebind: true }; T: { rebind: true }",
            text,
            StringComparison.Ordinal
        );
        Assert.Equal(0, allowed.Code);
        Assert.Contains("WARNING partly-judged", allowed.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_request_that_is_not_the_drivers_skips_the_scenario_but_hides_no_earlier_fault()
    {
        static ConformanceResult Run(params FieldFault[] faults) =>
            Changed(faults, "binding/", (request, reply) =>
                request.Contains("unbindService", StringComparison.Ordinal) ? """{"notMine":"host's own"}""" : reply
            );

        Assert.Contains(
            "SKIPPED the driver leaves this to the real system: host's own",
            Run().ToString(),
            StringComparison.Ordinal
        );
        Assert.True(Run().Conforms);
        Assert.Equal("callbacks-inside-call", Assert.Single(Run(FieldFault.CreatesInsideTheCall).Causes).Id);
    }

    [Fact]
    public void A_void_stopSelf_needs_no_result_but_must_still_do_the_right_thing()
    {
        static ConformanceResult Run(params FieldFault[] faults) =>
            Changed(faults, "stopSelf", (_, reply) =>
                reply.Replace("\"stopSelf\",\"value\"", "\"stopSelf\",\"unused\"", StringComparison.Ordinal)
            );

        Assert.True(Run().Conforms);
        Assert.Equal("old-start-id-stops", Assert.Single(Run(FieldFault.OldStartIdStops).Causes).Id);
    }

    [Fact]
    public void State_that_outlives_a_reset_gets_a_warning()
    {
        static IDriver Create()
        {
            var (host, starts) = (new FaultyHost(), 0);
            return new Answering(request =>
                host.Answer(request) is var reply && reply.Contains("\"startId\":1", StringComparison.Ordinal)
                    ? reply.Replace("\"startId\":1", $"\"startId\":{++starts}", StringComparison.Ordinal)
                    : reply
            );
        }

        var result = ConformanceSuite.Run(Create, new() { Filter = "starting/" });

        Assert.Equal("state-survives-reset", Assert.Single(result.Report.Warnings).Id);
    }

    [Fact]
    public void An_interrupted_run_reports_what_it_has_and_does_not_pass()
    {
        using var interrupt = new CancellationTokenSource();
        var (host, requests) = (new FaultyHost(), 0);
        var driver = new Answering(request =>
        {
            if (++requests == 100)
                interrupt.Cancel();
            return host.Answer(request);
        });

        var (report, _) = ConformanceRunner.Run(
            () => new ObjectLink(driver),
            [],
            new() { Judging = new() { Cancellation = interrupt.Token } }
        );

        Assert.Equal((3, "interrupted"), (report.ExitCode, report.Results[^1].Note));
        Assert.InRange(report.Results.Count, 2, 20);
        Assert.Equal(3, Verifier.Verify([Data("first-id")], new() { Cancellation = interrupt.Token }).ExitCode);
    }

    [Fact]
    public void A_program_is_found_by_the_extensions_that_Windows_tries()
    {
        var script = shell.Write("bin/gradlew.cmd", "");

        Assert.Equal(script, ChildProcess.WithExtension("gradlew", shell.PathOf("bin"), ".exe;.cmd"));
        Assert.Equal("gradlew", ChildProcess.WithExtension("gradlew", shell.PathOf("bin"), null));
    }

    private static string Data(string name) => Repository.PathOf($"tests/Scenarios/Data/conform/{name}.jsonl");

    private static ConformanceResult Mute(string events) =>
        ConformanceSuite.Run(
            () =>
                new Answering(request =>
                    request.Contains("hello", StringComparison.Ordinal)
                        ? $$"""{"protocol":1,"stepped":false,"events":{{events}}}"""
                        : """{"events":[]}"""
                ),
            new() { Filter = "starting/" }
        );

    private static ConformanceResult Changed(FieldFault[] faults, string filter, Func<string, string, string> change)
    {
        var host = new FaultyHost(faults);
        return ConformanceSuite.Run(
            () => new Answering(request => change(request, host.Answer(request))),
            new() { Filter = filter }
        );
    }
}
