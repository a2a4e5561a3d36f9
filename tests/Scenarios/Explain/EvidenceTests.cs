using ServiceLaunch.Diagnosis;

namespace ServiceLaunch.Tests.Explain;

/// <summary>What a log's times, levels and states say of the histories.</summary>
public class EvidenceTests
{
    private const string Started =
        $"Background started FGS: Allowed [callingPackage: {Logs.Package}; uidState: TOP ; intent: Intent {{ "
        + $"cmp={Logs.Component} }}; targetSdkVersion:34; startForegroundCount:0]";
    private const string BroughtDown = $"Bringing down service while still waiting for start foreground: {Logs.Record}";

    [Fact]
    public void A_stop_before_any_deadline_shows_that_the_service_was_stopped_first()
    {
        var cause = Only(Logs.System(0, Started) + Logs.System(0.17, BroughtDown));

        Assert.Equal(["stopped-first"], cause.With(Standing.Shown));
        Assert.Equal(cause.Histories.Count - 1, cause.With(Standing.RuledOut).Length);
        var evidence = Assert.Single(cause.Histories[0].Evidence);
        Assert.Contains("0.17 s", evidence.Text, StringComparison.Ordinal);
        Assert.Equal(1, evidence.Place!.Value.Line);
        Assert.Equal(34, cause.Particulars.Target);
    }

    [Theory]
    [InlineData("", 12, "Possible")]
    [InlineData("Android version: 14\n", 12, "Shown")]
    [InlineData("Android version: 14\n", 30.02, "RuledOut")]
    public void The_level_says_which_deadline_the_times_are_held_against(string header, double seconds, string standing)
    {
        var cause = Only(header + Logs.System(0, Started) + Logs.System(seconds, BroughtDown));

        Assert.Contains("stopped-first", cause.With(Enum.Parse<Standing>(standing)));
    }

    [Fact]
    public void A_late_second_start_or_that_of_another_service_proves_no_early_stop()
    {
        var other = Started.Replace("UploadService", "OtherService", StringComparison.Ordinal);

        Assert.Empty(
            Only(Logs.System(0, Started) + Logs.System(29, Started) + Logs.System(30, BroughtDown)).With(Standing.Shown)
        );
        Assert.Empty(Only(Logs.System(0, other) + Logs.System(1, BroughtDown)).With(Standing.Shown));
    }

    [Theory]
    [InlineData("TPSL bg:+7m48s idle", "screen-off", "Shown")]
    [InlineData("LAST bg:+1m2s40ms idle", "over-a-minute", "Likely")]
    [InlineData("LAST bg:+1m2s40ms idle", "screen-off", "RuledOut")]
    [InlineData("RCVR idle", "just-woken", "Likely")]
    [InlineData("SVC  bg:+488ms idle", "over-a-minute", "RuledOut")]
    public void The_state_of_the_uid_tells_why_a_start_was_refused(string state, string history, string standing)
    {
        var log = Logs.Sample("background-start-refused")
            .Replace("LAST bg:+3m2s40ms idle", state, StringComparison.Ordinal);

        Assert.Contains(history, Only(log).With(Enum.Parse<Standing>(standing)));
    }

    [Theory]
    [InlineData("bad-notification", "no-channel")]
    [InlineData("cannot-instantiate", "class-missing")]
    [InlineData("access-denied", "lacks-permission")]
    [InlineData("dead-object", "unbound-from-dead-host")]
    [InlineData("foreground-type", "none-declared")]
    [InlineData("foreground-not-stopped", "six-hours")]
    [InlineData("foreground-permission-missing", "type-permission-undeclared")]
    [InlineData("transaction-too-large", "refused")]
    public void The_wording_of_a_message_can_show_the_history(string id, string history) =>
        Assert.Equal([history], Only(Logs.Sample(id)).With(Standing.Shown));

    [Theory]
    [InlineData("foreground-not-called")]
    [InlineData("foreground-while-in-use")]
    [InlineData("idle-stop")]
    [InlineData("not-registered")]
    public void A_message_that_several_histories_share_favours_none(string id) =>
        Assert.All(Only(Logs.Sample(id)).Histories, history => Assert.Equal(Standing.Possible, history.Standing));

    [Theory]
    [InlineData("", "API 32 and later")]
    [InlineData("SDK: 33 (Android 13)", "API 33")]
    [InlineData("**Android version**: 15", "API 35")]
    [InlineData("- Android version: 34", "API 34")]
    [InlineData("OS: Android 12", "API 32")]
    [InlineData("Android version: 10", "API 32 and later")]
    [InlineData("Android 14", "API 34")]
    [InlineData("Version:Android 13", "API 33")]
    [InlineData("### Android version\n\n15\n\n### Logs", "API 35")]
    [InlineData("### App version\n\n15\n\n### Logs", "API 32 and later")]
    [InlineData("Device (brand = acme, os = acme/phone/phone:14/AP1A.1/2:user/release-keys)", "API 34")]
    [InlineData("Kernel: 6.1.100-android13-8-0123456789abcdef0123456789abcdef0123456789\nOS API Level: 35", "API 35")]
    [InlineData("Android Version: 16 (API 36)", "API 36")]
    [InlineData("osVersion: acme/phone/phone:14/AP1A.1/2:user/release-keys", "API 34")]
    [InlineData("[ro.build.version.sdk]: [35]", "API 35")]
    [InlineData("It worked on Android 13 and API 33.", "API 32 and later")]
    [InlineData("minSdk: 26\ncompileSdk: 35\ntargetSdk: 34", "API 32 and later")]
    [InlineData("Android version: 6.0", "API 32 and later")]
    public void The_level_comes_from_a_header_or_else_from_the_wording(string header, string levels) =>
        Assert.Equal(levels, Only($"{header}\n{Logs.Sample("foreground-not-called")}").Levels.Range.ToString());

    [Theory]
    [InlineData("loopOnce (Looper.java:1)\n  at android.os.Looper.loop (Looper.java:2)", "API 31 and later")]
    [InlineData("loop (Looper.java:2)", "API 30 and earlier")]
    public void The_frames_of_the_main_loop_narrow_the_level(string frames, string levels)
    {
        var log =
            "java.lang.IllegalArgumentException: Service not registered: a.b@2e\n"
            + $"  at android.os.Handler.dispatchMessage (Handler.java:1)\n  at android.os.Looper.{frames}";

        Assert.Equal(levels, Only(log).Levels.Range.ToString());
    }

    [Fact]
    public void The_level_and_the_target_rule_histories_out()
    {
        var notVisible = Only($"Android version: 9\n{Logs.Sample("not-found")}").Histories[^1];
        var noChannel = Only("targetSdkVersion 25\nBad notification for startForeground")
            .Histories.Single(each => each.History.Id == "no-channel");

        Assert.Equal(("not-visible", Standing.RuledOut), (notVisible.History.Id, notVisible.Standing));
        Assert.Equal("It needs API 30 and later, and this is API 28.", notVisible.Evidence[0].Text);
        Assert.Equal("It needs a target of 27 or more, and the app's is 25.", Assert.Single(noChannel.Evidence).Text);
    }

    [Fact]
    public void A_line_about_another_service_or_from_long_before_is_no_clue()
    {
        const string ignored = "Service.startForeground() not allowed due to bg restriction: service";
        var stop = Logs.System(7200, $"Stopping service due to app idle: u0a211 -1m0s {Logs.Component}");

        Assert.Equal(
            ["restricted"],
            Only(Logs.System(7140, $"{ignored} {Logs.Component}") + stop).With(Standing.Shown)
        );
        Assert.Empty(Only(Logs.System(7140, $"{ignored} com.other/.SyncService") + stop).With(Standing.Shown));
        Assert.Empty(Only(Logs.System(0, $"{ignored} {Logs.Component}") + stop).With(Standing.Shown));
    }

    [Fact]
    public void The_stack_of_the_main_thread_tells_what_held_an_ANR_up()
    {
        var log =
            $"Executing service {Logs.Component}\n\"main\" tid=1\n  at com.a.App.onCreate (App.kt:9)\n"
            + "  at android.app.ActivityThread.handleBindApplication (ActivityThread.java:1)";

        Assert.Equal(["queued"], Only(log).With(Standing.Shown));
    }

    [Theory]
    [InlineData("SVC  idle", "activity-too-early")]
    [InlineData("TPSL idle", "screen-off")]
    public void A_start_that_an_activity_was_refused_is_not_put_down_to_a_broadcast(string state, string history)
    {
        var log =
            $"java.lang.IllegalStateException: Not allowed to start service Intent {{ cmp={Logs.Component} }}: app is "
            + $"in background uid UidRecord{{1f u0a211 {state} procs:1}}\n"
            + "\tat android.app.ActivityThread.performResumeActivity(ActivityThread.java:1)";

        Assert.Equal([history], Only(log).With(Standing.Shown));
    }

    [Fact]
    public void An_unbind_by_the_job_scheduler_is_not_put_down_to_the_app()
    {
        var byJob = Logs.System(0, "\tat com.android.server.job.JobServiceContext.onServiceDisconnected(J.java:1)");
        var log =
            Logs.System(0, $"Exception when unbinding service {Logs.Component}")
            + Logs.System(0, "android.os.DeadObjectException");

        Assert.Equal(["unbound-from-dead-host"], Only(log).With(Standing.Shown));
        Assert.Equal(["job-host-died"], Only(log + byJob).With(Standing.Shown));
    }

    [Theory]
    [InlineData(256_000, 70, true)]
    [InlineData(70_000, 110, false)]
    [InlineData(1000, 61, false)]
    public void An_idle_stop_may_find_the_service_waiting_for_its_restart(int delay, int seconds, bool isWaiting)
    {
        var log =
            Logs.System(0, $"Scheduling restart of crashed service {Logs.Component} in {delay}ms")
            + Logs.System(seconds, $"Stopping service due to app idle: u0a211 -1m0s {Logs.Component}");

        Assert.Equal(isWaiting, Only(log).With(Standing.Shown).Contains("awaiting-restart"));
    }

    [Theory]
    [InlineData("int android.content.Intent.getFlags()", false)]
    [InlineData("void com.a.Player.play()", true)]
    public void A_null_that_need_not_be_the_intent_comes_with_a_caveat(string method, bool isInDoubt)
    {
        var log =
            $"java.lang.RuntimeException: Unable to start service {Logs.Service}@1f with null: "
            + $"java.lang.NullPointerException: Attempt to invoke virtual method '{method}' on a null object reference";

        Assert.Equal(isInDoubt, Only(log).Caveat is not null);
    }

    [Fact]
    public void The_line_that_is_shown_is_that_of_the_sign_and_not_the_prose_before_it()
    {
        const string prose =
            "Since the last update the app stops about once a day, and I could find only this in the log";
        var line = Assert.Single(Only($"{prose}\n{BroughtDown}\nW/Copy: again, {BroughtDown}").Lines);

        Assert.Equal((2, BroughtDown), (line.Place.Line, line.Text));
    }

    [Theory]
    [InlineData(4321, Logs.Package)]
    [InlineData(432, null)]
    public void The_start_of_a_process_tells_whose_a_later_trace_is(int pid, string? package)
    {
        var log =
            Logs.System(0, $"Start proc 4321:{Logs.Package}/u0a211 for activity {Logs.Package}/.Main")
            + $"03-14 09:05:00.000 {pid} {pid} W Sync: java.lang.IllegalArgumentException: Service not registered";

        Assert.Equal(package, Only(log).Particulars.Package);
    }

    [Fact]
    public void The_fix_of_a_type_names_the_type_that_is_missing()
    {
        var cause = Only(
            "java.lang.IllegalArgumentException: foregroundServiceType 0x00000009 is not a subset of "
                + "foregroundServiceType attribute 0x00000001 in service element"
        );

        Assert.StartsWith("Add location to", cause.Histories[0].Fix, StringComparison.Ordinal);
    }

    private static CauseDiagnosis Only(string log) => Assert.Single(Logs.Explain(log).Causes);
}
