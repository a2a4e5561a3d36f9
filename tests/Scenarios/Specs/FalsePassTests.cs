using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Corners of the search where a small slip in the checker would let a false spec pass.</summary>
public class FalsePassTests
{
    private const string Start = "startService: Sync";
    private const string StartsAtLaunch = "script: { onCreate: { startService: Sync, times: 1 } }\n";

    [Fact]
    public void Listing_one_rule_excuses_no_other()
    {
        const string endless = """
            api: 28
            services: { Sync: { script: { onStartCommand: { startService: Sync } } } }
            steps: { startService: Sync }

            """;
        AssertPassed(Check($"{endless}reports: goes-quiet"));
        Assert.Equal("goes-quiet", Failure($"{endless}reports: create-first").Id);
    }

    [Fact]
    public void A_defect_in_the_middle_of_a_run_fails_a_strict_check_and_is_told_first()
    {
        var text = WithSteps(
                "bindService: { service: Sync, connection: c1 }",
                "settle",
                "kill: Sync",
                "unbindService: c1",
                "never: anr"
            )
            .Replace("api: 28", "api: 23");
        Assert.Equal("disconnect-after-unbind", Check(text, new() { Strict = true }).Findings[0].Id);
        Assert.Equal(
            ["expect", "disconnect-after-unbind"],
            Check($"{text}  - wait: 1s\n  - expect: anr").Findings.Select(each => each.Id)
        );
    }

    [Fact]
    public void A_count_begins_again_at_each_check() =>
        Assert.Equal(
            7,
            Failure(WithSteps(Start, "count: { onCreate: 1 }", Start, "count: { onCreate: 1 }")).Location?.Line
        );

    [Fact]
    public void A_second_parallel_takes_all_its_steps() =>
        Assert.Equal(
            "never",
            Failure(
                WithSteps(
                    $"parallel: [{{ {Start} }}]",
                    "settle",
                    "parallel: [{ stopService: Sync }]",
                    "never: onDestroy"
                )
            ).Id
        );

    [Fact]
    public void A_branch_takes_each_of_its_steps_and_the_parallel_waits_for_all()
    {
        const string branches = $"parallel: [[{{ {Start} }}, {{ stopService: Sync }}], hide]";
        Assert.Equal("never", Failure(WithSteps(branches, "never: stopService.returned")).Id);
        AssertPassed(Check(WithSteps(branches, "expect: [startService.returned, stopService.returned]")));
    }

    [Fact]
    public void A_branch_that_can_never_go_on_fails_the_spec()
    {
        const string stop = "{ stopSelf: Sync }";
        var failure = Failure(WithSteps($"parallel:\n    - {stop}\n    - {stop}", "never: crash"));
        Assert.Equal(("step", 5), (failure.Id, failure.Location?.Line));
        AssertPassed(Check(WithSteps($"parallel: [{stop}, {{ {Start} }}]", "expect: onDestroy")));
    }

    [Fact]
    public void The_widest_parallel_and_the_longest_count_are_followed_in_full() =>
        Assert.Equal(
            "count",
            Failure(
                WithSteps(
                    "parallel: [hide]",
                    "running: []",
                    $"parallel: [{{ {Start} }}, {{ {Start} }}]",
                    "count: { onCreate: 1, onStartCommand: 1 }"
                )
            ).Id
        );

    /// <summary>The restart after one second splits the wait, and the idle stop comes after sixty.</summary>
    [Fact]
    public void A_wait_lets_no_more_time_pass_than_it_says()
    {
        var text = WithSteps(Start, "settle", "hide", "kill: Sync", "wait: 59999ms", "expect: onDestroy");
        Assert.Equal("expect", Failure(text).Id);
        AssertPassed(Check(text.Replace("59999ms", "1m")));
    }

    [Fact]
    public void A_fault_can_strike_after_a_parallel_has_moved() =>
        Assert.Equal(
            "never",
            Failure($"faults: {{ kill: Sync }}\n{WithSteps($"parallel: [{{ {Start} }}]", "never: processDied")}").Id
        );

    [Fact]
    public void A_call_is_a_method_and_each_is_needed()
    {
        AssertPassed(Check(WithSteps(Start, "calls: [startServiceLocked, Service.onCreate]")));
        Assert.Equal("calls", Failure(WithSteps(Start, "calls: [startServiceLocked, startServiceLocked]")).Id);
    }

    [Fact]
    public void What_the_launch_sets_going_satisfies_no_check()
    {
        Assert.Equal("expect", Failure(StartsAtLaunch + WithSteps("hide", "expect: Sync.onCreate")).Id);
        Assert.Equal("never", Failure(StartsAtLaunch + WithSteps(Start, "never: Sync.onStartCommand startId=2")).Id);
        AssertPassed(Check(StartsAtLaunch + WithSteps("hide", "{ never: Sync.onCreate, running: Sync }")));
    }

    [Fact]
    public void A_crash_during_the_launch_is_told_at_the_call_that_causes_it()
    {
        var result = Check($"script: {{ onCreate: throw }}\n{WithSteps("hide", "never: crash")}");
        var warning = Assert.Single(result.Warnings, each => each.Id == WarningIds.Crash);
        Assert.Equal("s.yaml:1:21", $"{warning.Location}");
        Assert.Contains("during the launch", warning.Summary);
    }

    /// <summary>
    /// Nothing in these runs tells 29 from 30, so one search would serve both but for the spec itself.
    /// </summary>
    [Theory]
    [InlineData("{ api: 29, expect: onCreate }", "{ api: 30, expect: onBind }")]
    [InlineData("{ api: 29, startService: Sync }", "{ api: 30, stopService: Sync }", "running: Sync")]
    [InlineData(
        "{ api: 29, parallel: [{ startService: Sync }] }",
        "{ api: 30, parallel: [{ stopService: Sync }] }",
        "running: Sync"
    )]
    public void Levels_share_no_search_if_their_steps_or_checks_differ(params string[] steps) =>
        Assert.Equal(
            [Verdict.Passed, Verdict.Failed],
            CheckText(WithSteps([Start, .. steps]).Replace("api: 28", "api: 29-30"))
                .Results.Select(each => each.Verdict)
        );

    [Theory]
    [InlineData("expect: threw message=targetSDK=35")]
    [InlineData("{ expect: threw, never: threw message=targetSDK=36 }")]
    public void Nor_if_a_check_reads_the_target_in_a_message(string check)
    {
        var text =
            "api: 35+\npermissions: android.permission.FOREGROUND_SERVICE\nservices: A\n"
            + $"steps: [{{ startService: A }}, {{ startForeground: A }}, {check}]";
        Assert.Equal([Verdict.Passed, Verdict.Failed], CheckText(text).Results.Select(each => each.Verdict));
    }

    [Fact]
    public void Sharing_searches_between_levels_changes_no_result_of_the_suite()
    {
        var sample = new SpecSet([.. SpecSet.Load([]).Specs.Where((_, index) => index % 8 == 0)], []);
        Assert.Equal(Outcomes(Reductions.None), Outcomes(Reductions.All));

        IEnumerable<string> Outcomes(Reductions reductions) =>
            SpecChecker
                .CheckAll(sample.Scenarios([]), new() { Reductions = reductions })
                .Select(each => $"{each.Name} {each.Api} {each.Verdict} {each.States} {each.Findings.Count}");
    }

    [Fact]
    public void A_failure_that_takes_two_tables_in_other_orders_is_found()
    {
        // Each service's first connection to be told unbinds the other, so both must come out the other way round.
        var result = Check(
            """
            api: 28
            services: [A, B]
            connections:
              a2: { onServiceConnected: { unbindService: a1, catch: true } }
              a1: { onServiceConnected: [{ bindService: B, connection: b1 }, { bindService: B, connection: b2 }] }
              b2: { onServiceConnected: { unbindService: b1, catch: true } }
            steps:
              - stall: A
              - { bindService: A, connection: a1 }
              - { bindService: A, connection: a2 }
              - resume: A
              - never: b1.onServiceConnected
            """
        );
        Assert.Equal((Verdict.Passed, WarningIds.HashOrder), (result.Verdict, Assert.Single(result.Warnings).Id));
    }

    [Fact]
    public void A_message_is_in_no_event_that_has_none() => Assert.False(MessageText.IsIn("late", new(EventKind.Anr)));

    [Fact]
    public void A_level_with_as_many_checks_as_an_old_one_keeps_its_warnings()
    {
        var report = CheckText(
            """
            services: { Sync: { script: { onCreate: { throw: { times: 1 } } } } }
            steps: [{ startService: Sync }, { expect: onCreate }, { api: 34, running: [] }]
            """
        );
        Assert.All(report.Results, each => Assert.Contains(each.Warnings, warning => warning.Id == WarningIds.Crash));
    }

    [Fact]
    public void The_bound_on_states_is_the_most_that_a_complete_search_may_take()
    {
        var text = WithSteps(Start, "expect: onCreate");
        var states = (int)Check(text).States;
        AssertPassed(Check(text, new() { MaxStates = states }));
        Assert.Equal(Verdict.Inconclusive, Check(text, new() { MaxStates = states - 1 }).Verdict);
    }

    private static Finding Failure(string text)
    {
        var result = Check(text);
        Assert.Equal(Verdict.Failed, result.Verdict);
        return result.Findings[0];
    }
}
