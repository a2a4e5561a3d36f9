using System.Text.RegularExpressions;
using ServiceLaunch.Checking;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Reports;

public class TextReportTests
{
    internal static Report Check(params string[] specs) => Check(new CheckOptions(), specs);

    internal static Report Check(CheckOptions options, params string[] specs) =>
        new(
            "check",
            SpecChecker.CheckAll(
                new SpecSet(
                    [.. specs.SelectMany((spec, index) => SpecReader.Read(spec, $"topic{index % 2}/{index}.yaml"))],
                    []
                ).Scenarios([]),
                options
            )
        );

    [Fact]
    public void A_failure_shows_its_place_what_was_expected_and_who_did_what()
    {
        var text = TextReport.Of(Check(Samples.Failing).Results[^1]);
        Assert.Matches(@"0\.yaml:8:\d+: expected never Sync\.onStartCommand intent=null", text);
        Assert.Matches(@"\n +1  com\.example +startService Sync +-  processStarted com\.example:remote \(2\)", text);
        Assert.Matches(@"kernel +kill com\.example:remote \(2\)", text);
        Assert.Matches(@"com\.example:remote \(3\) +run SERVICE_ARGS +>> Sync\.onStartCommand .*intent=null$", text);
        Assert.Single(Regex.Matches(text, ">>"));
    }

    [Fact]
    public void An_exception_comes_with_its_message()
    {
        var finding = Check(
            "services: { Sync: { actions: [GO] } }\nsteps:\n  - startService: { action: GO }\n  - never: [startService.threw]"
        )
            .Results[^1]
            .Findings[0];
        var message = finding.Run!.Replay()[^1].Events[^1].Message;
        Assert.NotNull(message);
        Assert.EndsWith(message, TextReport.Of(finding), StringComparison.Ordinal);
    }

    [Fact]
    public void A_failure_at_every_level_is_told_once()
    {
        var text = TextReport.Of(Check(Samples.Failing, Samples.Passing)).ToString();
        Assert.StartsWith(
            $"FAILED No null intent ({SafeText.Levels(Platform.Levels)})",
            text,
            StringComparison.Ordinal
        );
        Assert.Single(Regex.Matches(text, "expected never"));
        Assert.Matches(@"topic0 +0/\d+\ntopic1 +(\d+)/\1\n", text);
    }

    [Theory]
    [InlineData(false, "platform defect lost-start in 5 scenarios", 0)]
    [InlineData(true, "and 2 more", 1)]
    public void A_defect_that_many_specs_run_into_is_told_once(bool strict, string summary, int runs)
    {
        var text = TextReport
            .Of(
                Check(new CheckOptions { Strict = strict }, [.. Enumerable.Repeat("api: [28, 34]\n" + Samples.Racy, 5)])
            )
            .ToString();
        Assert.Contains(summary, text, StringComparison.Ordinal);
        Assert.Equal(runs, Regex.Count(text, "The run"));
    }

    [Fact]
    public void A_search_tells_each_finding_once_with_its_levels_and_the_authors_own_first()
    {
        static Result At(int api, params (string Summary, FindingKind Kind)[] findings) =>
            new("app", "explore", api, Verdict.Failed)
            {
                States = 10,
                Findings = [.. findings.Select(each => new Finding("id", each.Kind, api, each.Summary))],
            };

        var report = new Report(
            "explore",
            [At(28, ("lost", FindingKind.Defect)), At(34, ("lost", FindingKind.Defect), ("crashes", FindingKind.Crash))]
        );
        Assert.Equal(
            "CRASH id (API 34)\n  crashes\n\nPLATFORM DEFECT id (API 28, 34)\n  lost\n\n2 findings at API 28, 34; 20 states\n",
            TextReport.Of(report).ToString()
        );
        var json = JsonReport.Of(report);
        Assert.Equal(20, (long)json["states"]!);
        Assert.Equal([34, 28, 34], json["findings"]!.AsArray().Select(finding => (int)finding!["api"]!));
    }

    [Fact]
    public void A_defect_is_blamed_for_a_failed_search_only_if_nothing_else_is()
    {
        static IEnumerable<FindingKind> Blamed(params FindingKind[] kinds) =>
            ResultGroups
                .Entries(
                    new(
                        "explore",
                        [
                            new("app", "explore", 34, Verdict.Failed)
                            {
                                Findings = [.. kinds.Select(kind => new Finding($"{kind}", kind, 34, ""))],
                            },
                        ]
                    )
                )
                .Where(entry => entry.Fails)
                .Select(entry => entry.Finding.Kind);

        Assert.Equal([FindingKind.Rule], Blamed(FindingKind.Exposure, FindingKind.Rule, FindingKind.Defect));
        Assert.Equal([FindingKind.Defect], Blamed(FindingKind.Exposure, FindingKind.Defect));
    }

    [Theory]
    [InlineData(48)]
    [InlineData(60)]
    [InlineData(80)]
    [InlineData(120)]
    public void A_narrow_terminal_gets_every_word_and_no_line_that_is_too_long(int width)
    {
        var report = Check(Samples.Failing, Samples.Racy);
        var narrow = TextReport.Of(report, width, verbose: true).ToString();
        Assert.All(narrow.Split('\n'), line => Assert.True(line.Length <= width, line));
        Assert.Equal(WordsAboveTheScore(TextReport.Of(report, verbose: true).ToString()), WordsAboveTheScore(narrow));

        static string[] WordsAboveTheScore(string text) =>
            text.Split("\npassed ")[0].Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    [Fact]
    public void A_run_with_events_but_no_call_chain_or_pids_is_drawn_all_the_same()
    {
        var run = Check(Samples.Passing).Results[^1].Example!;
        Frame[] frames =
        [
            .. run.Replay()
                .Select(frame =>
                    frame with
                    {
                        Trace = [],
                        Events = [.. frame.Events.Select(each => each with { Pid = 0 })],
                    }
                ),
        ];
        var diagram = Mermaid.Of(new RunTimeline(run with { Recorded = frames }));
        Assert.Equal(3, Regex.Count(diagram, "participant"));
        Assert.Matches("(?s)P0->>P1: startService Sync.*P1-->>P0: returns Sync.*Note over P2: Sync.onCreate", diagram);
    }
}
