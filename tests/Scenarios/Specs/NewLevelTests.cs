using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>A spec that names none of the levels added since release 0.1.0 keeps its exit code.</summary>
public class NewLevelTests
{
    /// <summary>It holds up to API 34. From 35 the service runs out of time.</summary>
    private const string AllDay = """
        permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_DATA_SYNC]
        services: { Sync: { foregroundServiceType: dataSync, script: { onStartCommand: startForeground } } }
        steps:
          - startService: Sync
          - settle
          - hide
          - wait: 24h
          - never: crash

        """;

    [Theory]
    [InlineData("")]
    [InlineData("api: 28+")]
    public void A_failure_at_a_new_level_alone_is_a_warning_and_no_pass(string api)
    {
        var report = CheckText(AllDay + api);
        var warning = Assert.Single(report.AllWarnings());
        Assert.Equal((0, "new-level", 8), (report.ExitCode, warning.Id, warning.Location?.Line));
        Assert.Equal([35, 36], warning.Levels);
        Assert.Equal(
            [35, 36],
            report.Results.Where(result => result.Verdict != Verdict.Passed).Select(result => result.Api)
        );
    }

    [Theory]
    [InlineData("api: all")]
    [InlineData("api: 31+")]
    [InlineData("api: [34, 35]")]
    [InlineData("  - { api: 30, settle: }")]
    [InlineData("  - hide: { api: 30 }")]
    [InlineData("", 35)]
    public void Naming_a_new_level_makes_it_a_failure(string more, params int[] levels) =>
        Assert.Equal(1, CheckText(AllDay + more, levels).ExitCode);

    [Fact]
    public void A_spec_that_fails_at_an_old_level_fails_at_the_new_ones_too() =>
        Assert.Equal(
            Platform.Levels.Where(api => api >= 26),
            CheckText("services: A\nsteps: [{ startService: A }, hide, { wait: 2m }, { running: A }]")
                .Results.Where(result => result.Verdict == Verdict.Failed)
                .Select(result => result.Api)
        );

    [Fact]
    public void A_failure_at_a_new_level_hides_no_warning_of_the_old() =>
        Assert.Equal("idle-step new-level", WarningsOf(CheckText($"{AllDay}  - resume: Sync")));

    [Fact]
    public void A_search_that_reaches_its_bound_only_at_a_new_level_is_a_warning_too()
    {
        var results = NewLevels.Forgive([
            new("a", "topic", 34, Verdict.Passed),
            new("a", "topic", 35, Verdict.Inconclusive) { Note = "out of states" },
        ]);
        Assert.Equal(Verdict.Skipped, results[1].Verdict);
        Assert.Contains("inconclusive at a new level: out of states", Assert.Single(results[1].Warnings).Summary);
    }

    [Fact]
    public void One_that_is_inconclusive_at_the_old_levels_stays_so() =>
        Assert.Equal(
            Platform.Levels.Count,
            CheckText("services: A\nsteps: { startService: A }").Count(Verdict.Inconclusive)
        );

    [Fact]
    public void Checks_that_leave_out_the_new_levels_raise_no_alarm_there()
    {
        var report = CheckText(
            """
            services: A
            steps:
              - hide
              - wait: 2m
              - startService: A
              - { api: [23, 25], running: A }
              - { api: [28, 34], expect: threw }
            """
        );
        Assert.Equal((0, "", 4), (report.ExitCode, WarningsOf(report), report.Count(Verdict.Passed)));
    }
}
