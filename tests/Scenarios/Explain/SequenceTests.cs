namespace ServiceLaunch.Tests.Explain;

/// <summary>The causes that take several lines to see, and the sequences that only look like them.</summary>
public class SequenceTests
{
    private const string Service = Logs.Service;
    private const string Component = Logs.Component;
    private const string Refusal = "android.app.ForegroundServiceStartNotAllowedException";
    private const string Restart = $"Scheduling restart of crashed service {Component} in";
    private const string Died = $"Process {Logs.Package} (pid 4321) has died";
    private const string Started = $"Start proc 4400:{Logs.Package}/u0a211 for service {Component}";
    private const string ForceStop = $"Force stopping {Logs.Package} appid=10211 user=0: from pid 2750";
    private const string Promotion =
        $"{Refusal}: Service.startForeground() not allowed due to mAllowStartForeground false: service {Component}";

    [Theory]
    [InlineData(0.002, 4000, "dead-object")]
    [InlineData(0, 1000, null)]
    [InlineData(5, 1000, "restart-loop")]
    [InlineData(55, 4000, "restart-loop")]
    [InlineData(75, 1000, null)]
    [InlineData(-30, 1000, null)]
    public void The_time_between_two_restarts_tells_what_they_are(double seconds, int delay, string? id) =>
        Assert.Equal(
            id is null ? "" : $"{id} in {Service}",
            Logs.Causes(Logs.System(100, $"{Restart} 1000ms") + Logs.System(100 + seconds, $"{Restart} {delay}ms"))
        );

    [Fact]
    public void The_same_class_in_two_apps_is_two_services()
    {
        const string job = "androidx.work.impl.background.systemjob.SystemJobService in 1000ms";

        Assert.Equal(
            "",
            Logs.Causes(
                Logs.System(0, $"Scheduling restart of crashed service com.a/{job}")
                    + Logs.System(5, $"Scheduling restart of crashed service com.b/{job}")
            )
        );
    }

    [Theory]
    [InlineData("4321", "")]
    [InlineData("4400", $"restart-loop in {Service}")]
    public void Without_times_a_second_restart_needs_a_second_death(string pid, string causes)
    {
        const string episode = $"{Died}\n{Restart} 1000ms\n{Started}\n";

        Assert.Equal(causes, Logs.Causes(episode + episode.Replace("4321", pid, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_restart_that_stands_in_two_sections_of_a_bug_report_is_one()
    {
        var systemLog = Logs.System(0, $"{Restart} 1000ms") + Logs.System(1, Started);

        Assert.Equal(
            "",
            Logs.Causes(systemLog + Logs.System(0.001, $"am_schedule_service_restart: [0,{Component},1000]"))
        );
        Assert.Equal("", Logs.Causes(systemLog + Logs.System(0.001, $"{Restart} 1000ms")));
    }

    [Fact]
    public void A_crash_after_an_installation_is_no_force_stop_and_a_stop_that_cancels_a_restart_is_one()
    {
        Assert.Equal("", Logs.Causes($"{ForceStop}\n{Started}\n{Died}\n{Restart} 1000ms"));
        Assert.Equal(
            $"force-stop in {Service}",
            Logs.Causes(Logs.System(0, $"{Restart} 1000ms") + Logs.System(0.2, ForceStop))
        );
    }

    [Fact]
    public void Restarts_that_two_force_stops_log_are_no_loop()
    {
        var log = string.Concat(
            Enumerable
                .Range(0, 2)
                .Select(run => Logs.System(run * 20, ForceStop) + Logs.System(run * 20, $"{Restart} 1000ms"))
        );

        Assert.Equal($"force-stop in {Service}", Logs.Causes(log));
    }

    [Fact]
    public void A_restart_long_after_a_force_stop_is_not_put_down_to_it() =>
        Assert.Equal("", Logs.Causes(Logs.System(0, ForceStop) + Logs.System(30, $"{Restart} 1000ms")));

    [Theory]
    [InlineData(2, "foreground-restart-not-allowed")]
    [InlineData(600, "foreground-promotion-not-allowed")]
    public void A_refusal_is_of_a_restart_only_if_it_comes_soon_after_one(int seconds, string id) =>
        Assert.Equal(
            $"{id} in {Service}",
            Logs.Causes(Logs.System(0, $"{Restart} 1000ms") + Logs.System(seconds, Promotion))
        );

    [Theory]
    [InlineData("09:26:57", $"null-intent in {Service}; restart-loop in {Service}")]
    [InlineData("09:46:57", $"null-intent in {Service}")]
    public void Two_crashes_of_a_service_are_a_loop_only_if_close_together(string time, string causes)
    {
        var first = Logs.Sample("null-intent");
        var second = first
            .Replace("09:26:53", time, StringComparison.Ordinal)
            .Replace("4321", "4400", StringComparison.Ordinal);

        Assert.Equal(causes, Logs.Causes(first + second));
    }

    [Fact]
    public void Each_cause_is_given_once_in_the_order_in_which_it_first_shows()
    {
        var log =
            Logs.Sample("not-found")
            + Logs.Sample("implicit-intent")
            + Logs.Sample("not-found")
            + Logs.Sample("idle-stop");

        Assert.Equal($"not-found in {Service}; implicit-intent; idle-stop in {Service}", Logs.Causes(log));
    }
}
