namespace ServiceLaunch.Tests.Cli;

public sealed class TraceCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_cold_start_crosses_processes_three_times_before_onCreate()
    {
        var ran = Trace(Samples.Passing);
        var crossings = ran
            .Lines.TakeWhile(line => !line.Contains("* Sync.onCreate", StringComparison.Ordinal))
            .Where(line =>
                line.EndsWith("-way)", StringComparison.Ordinal)
                && !line.Contains("bindApplication", StringComparison.Ordinal)
            );
        Assert.Equal(0, ran.Code);
        Assert.Contains("     com.example             system_server           com.example:remote", ran.Lines);
        Assert.Equal(
            [
                "     |======================>| ActivityManagerService.startService (two-way)",
                "     |                       |<======================| ActivityManagerService.attachApplication (two-way)",
                "     |                       |---------------------->| ApplicationThread.scheduleCreateService (one-way)",
                "     |                       |---------------------->| ApplicationThread.scheduleServiceArgs (one-way)",
            ],
            crossings
        );
        Assert.Contains("     |  ContextImpl.startServiceCommon", ran.Lines);
        Assert.Contains("     |                       |    ActiveServices.bringUpServiceLocked", ran.Lines);
        Assert.Contains(
            "     |                       |                       | ActivityThread.handleCreateService",
            ran.Lines
        );
    }

    [Fact]
    public void The_boot_is_shown_only_when_asked_for()
    {
        Assert.DoesNotContain("setSystemProcess", Trace(Samples.Passing).Output, StringComparison.Ordinal);
        Assert.Matches(
            "(?s)setSystemProcess.*user: launch com.example.*startServiceCommon",
            Trace(Samples.Passing, "--from-boot").Output
        );
    }

    [Fact]
    public void A_failing_spec_shows_its_failing_run()
    {
        var ran = Trace(Samples.Failing);
        Assert.Equal(1, ran.Code);
        Assert.Matches(@">> Sync\.onStartCommand .*intent=null", ran.Output);
        Assert.Matches(
            @"rect .*\n +Note over P3: Sync\.onStartCommand .*intent=null\n +end",
            Trace(Samples.Failing, "--format", "mermaid").Output
        );
    }

    [Fact]
    public void The_plainest_run_lets_each_step_take_effect_and_a_race_is_there_on_request()
    {
        Assert.Matches(
            @"(?s)Other runs find lost-start.*\* Sync\.onStartCommand.*: bindService",
            Trace(Samples.Racy).Output
        );
        var race = Trace(Samples.Racy, "--finding", "lost-start").Output;
        Assert.Contains("mPendingServices.remove", race, StringComparison.Ordinal);
        Assert.DoesNotContain("Sync.onCreate", race, StringComparison.Ordinal);
        Assert.Equal(2, Trace(Samples.Racy, "--finding", "lost-start", "--api", "23").Code);
    }

    [Fact]
    public void A_search_that_ends_before_any_run_is_inconclusive()
    {
        var ran = Trace(Samples.Passing, "--max-states", "1");
        Assert.Equal((3, ""), (ran.Code, ran.Output));
        Assert.Contains("--max-states", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Compare_puts_each_line_under_the_levels_that_have_it()
    {
        const string NullBinder =
            "services: { Sync: { nullBinder: true } }\nsteps:\n  - bindService: { service: Sync, connection: c1 }\n  - unbindService: c1\n";
        var lines = Trace(NullBinder, "--compare").Lines;
        var head = Assert.Single(lines, line => line.StartsWith("  API 23-27 ", StringComparison.Ordinal));
        var parting = Assert.Single(lines, line => line.StartsWith("!  ", StringComparison.Ordinal));
        Assert.Equal(
            head.IndexOf("API 28-36", StringComparison.Ordinal) + 2,
            parting.IndexOf("c1.onNullBinding", StringComparison.Ordinal)
        );
        Assert.Contains(lines, line => line.Split("Sync.onDestroy").Length == 3);
    }

    [Fact]
    public void Compare_shows_a_race_that_only_some_levels_have()
    {
        Assert.Matches(
            @"(?m)^! {20,}platform defect lost-start$",
            Trace(Samples.Racy, "--compare", "--api", "23,34").Output
        );
        Assert.Contains("the same plainest run", Trace(Samples.Passing, "--compare").Output, StringComparison.Ordinal);
    }

    private Shell.Ran Trace(string spec, params string[] options) =>
        Shell.Run(["trace", shell.Write("a.yaml", spec), .. options]);
}
