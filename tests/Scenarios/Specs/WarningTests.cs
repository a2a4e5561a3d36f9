using ServiceLaunch.Results;
using ServiceLaunch.Specs;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Each kind of warning arises where it should, and a sound spec beside it gets none.</summary>
public class WarningTests
{
    private const string Start = "startService: Sync";
    private const string Bind = "bindService: { service: Sync, connection: c1 }";
    private const string Created = "expect: Sync.onCreate";
    private const string Throws = "script: { onCreate: { throw: { times: 1 } } }";

    [Theory]
    // Crashes, ANRs and exceptions.
    [InlineData("", "", Start, "never: [crash, anr]")]
    [InlineData("unmentioned-crash", Throws, Start, Created)]
    [InlineData("unmentioned-crash", Throws, Start, "never: crash exception=SecurityException")]
    [InlineData("unmentioned-crash", Throws, Start, "expect: processDied")]
    [InlineData("", Throws, Start, "expect: crash")]
    [InlineData("", Throws, Start, "sometimes: crash")]
    [InlineData("", Throws, Start, "count: { crash: 1 }")]
    [InlineData("", Throws, Start, "expect: processDied reason=crash")]
    [InlineData("", "", Start, "settle", "throw: Sync", Created)]
    [InlineData("unmentioned-crash", "script: { onCreate: { unbindService: c } }", Start, Created)]
    [InlineData("", "script: { onCreate: { unbindService: c } }", Start, "expect: unbindService.threw")]
    [InlineData("unmentioned-crash", "script: { onCreate: throw }", Start, "expect: crash", "never: crash")]
    [InlineData("unmentioned-anr", "script: { onCreate: { block: { ms: 1m, times: 1 } } }", Start, "never: anr")]
    [InlineData("", "script: { onCreate: { block: { ms: 1m, times: 1 } } }", Start, "wait: 1m", "expect: anr")]
    [InlineData("unmentioned-exception", "", "unbindService: c1", "expect: threw", "unbindService: c1", Start, Created)]
    [InlineData("unmentioned-exception", "", Start, Created, "unbindService: c1")]
    // Steps that do nothing.
    [InlineData("idle-step", "", "stopService: Sync", "never: processStarted")]
    [InlineData("", "", "stopService: Sync", "expect: stopService.returned value=false")]
    [InlineData("idle-step", "enabled: false", Bind, "never: Sync.onCreate")]
    [InlineData("idle-step", "", "hide", "hide", Start, Created)]
    [InlineData("idle-step", "", Start, "wait: 0", Created)]
    [InlineData("idle-step", "", Start, "resume: Sync", Created)]
    [InlineData("idle-step", "", "stall: Sync", "resume: Sync", Start, Created)]
    [InlineData("idle-step", "", "stopSelf: { service: Sync, optional: true }", Start, Created)]
    [InlineData("idle-step", "", "parallel: [{ kill: Sync }, hide]", "never: processDied")]
    [InlineData("", "", "stall: Sync", Start, "advance: 1s", "resume: Sync", Created)]
    [InlineData("", "", "parallel: [{ kill: Sync }, { startService: Sync }]", "never: Sync.onDestroy")]
    [InlineData("", "", Start, Start, "settle", "stopSelf: { service: Sync, startId: 1 }", "never: Sync.onDestroy")]
    [InlineData("", "", Bind, "finishActivity", "never: Sync.onDestroy")]
    [InlineData("idle-step", "", "parallel: []", Start, Created)]
    [InlineData("idle-step", "", Start, "screenOn", Created)]
    [InlineData("", "", "launch", Start, Created)]
    [InlineData("bare-time", "", Start, "wait: 5", Created)]
    [InlineData("", "", Start, "wait: 5ms", "wait: { ms: 5 }", "wait: 5000", Created)]
    // Scripts.
    [InlineData("unused-script", "script: { onBind: stopSelf }", Start, "never: Sync.onDestroy")]
    [InlineData("unused-script", "script: { onCreate: { stopSelf: { times: 0 } } }", Start, Created)]
    [InlineData("unused-script", "script: { onStartCommand: { throw: { ifNullIntent: true } } }", Start, Created)]
    [InlineData("", "script: { onBind: stopSelf }", Start, "never: Sync.onBind")]
    [InlineData("ignored-key", "script: { onCreate: { stopSelf: { ownStartId: true } } }", Start, Created)]
    [InlineData("", "script: { onStartCommand: { stopSelf: { ownStartId: true } } }", Start, Created)]
    // Bans.
    [InlineData("cannot-happen", "", Start, "never: bindService.threw")]
    [InlineData("cannot-happen", "", Start, "count: { onStartCommand extra=a: 0 }")]
    [InlineData("cannot-happen", "", Start, "never: onTimeout")]
    [InlineData("cannot-happen", "", Start, "never: onServiceConnected")]
    [InlineData("cannot-happen", "", Start, "never: exceptionHandled")]
    [InlineData("cannot-happen", "", Start, "never: threw exception=BackgroundServiceStartNotAllowedException")]
    [InlineData("cannot-happen", "", Start, "never: Other.onDestroy")]
    [InlineData("cannot-happen", "", Bind, "startService: Other", "never: c1.onServiceConnected service=Other")]
    [InlineData("", "", Start, "never: [Other.onCreate, Sync.onBind, Sync.onTaskRemoved, startService.threw]")]
    [InlineData("", "", "startService: { service: Sync, extra: a }", "never: onStartCommand extra=a startId=2")]
    [InlineData("", "", Bind, "never: [c1.onServiceDisconnected service=Sync, c1.onBindingDied]")]
    [InlineData(
        "cannot-happen",
        "",
        Start,
        "never: onStartCommand extra=a",
        "startService: { service: Sync, extra: a }"
    )]
    [InlineData(
        "cannot-happen",
        "",
        Start,
        "startService: { service: Other, extra: a }",
        "never: Sync.onStartCommand extra=a"
    )]
    [InlineData("cannot-happen", "", Start, "never: startService.returned value=Other")]
    [InlineData("cannot-happen", "", Start, "never: threw process=:remote")]
    [InlineData("", "script: { onCreate: stopSelf }", Start, "never: threw process=:remote")]
    [InlineData("cannot-happen", "", "startService: Other", "never: Sync.crash")]
    [InlineData("", "", "startService: Other", "never: [Sync.processStarted, Other.crash]")]
    [InlineData("cannot-happen", "", Start, "never: processDied reason=killed")]
    [InlineData("", "", Start, "settle", "kill: com.example", "never: Sync.processDied reason=killed")]
    [InlineData("cannot-happen", "", Start, "never: processDied reason=isolatedNotNeeded")]
    [InlineData("cannot-happen", "", Start, "never: threw message=Not*")]
    [InlineData("cannot-happen", "", Start, "never: threw message=allowed, call=startService")]
    [InlineData("empty-stretch", "", "running: []", Start)]
    [InlineData("", "", "running: []", Start, Created)]
    [InlineData("empty-stretch", "", Start, Created, "never: Sync.onStartCommand")]
    [InlineData("", "", Start, Created, "running: Sync")]
    public void Steps_get_these_warnings(string expected, string keysOfSync, params string[] steps)
    {
        var text =
            $"api: 28\nservices: {{ Other: , Sync: {{ process: ':remote', {keysOfSync} }} }}\nsteps:\n"
            + string.Concat(steps.Select(step => $"  - {step}\n"));
        var report = CheckText(text);
        Assert.Equal(0, report.ExitCode);
        Assert.Contains(expected, WarningsOf(report));
        Assert.Equal(expected == "", WarningsOf(report) == "");
        if (expected != "")
            Assert.DoesNotContain(expected, WarningsOf(CheckText($"intended: {expected}\n{text}")));
    }

    [Theory]
    [InlineData("newer-target", 36, "[28, 34]")]
    [InlineData("", 36, "34+")]
    [InlineData("", 36, "28")]
    [InlineData("", 34, "34")]
    public void A_late_target_is_warned_of_if_the_levels_end_at_34(string expected, int target, string levels) =>
        Assert.Equal(
            expected,
            WarningsOf(
                CheckText($"targetSdk: {target}\n{WithSteps(Start, "never: Sync.onBind")}".Replace("28", levels))
            )
        );

    [Theory]
    [InlineData("short-permission", "permissions: CAMERA")]
    [InlineData("short-permission", "permissions: Manifest.permission.CAMERA")]
    [InlineData("short-permission", "permissions: Manifest.Permission.ForegroundService")]
    [InlineData("short-permission", "permissions: android.permission.camera")]
    [InlineData("", "permissions: [android.permission.CAMERA, com.other.USE, 'android:project_media']")]
    [InlineData("", "permissions: USE\napps: { com.other: { services: { Api: { permission: USE } } } }")]
    [InlineData("newer-target", "targetSdk: 99")]
    [InlineData("", "targetSdk: 34")]
    [InlineData("idle-fault", "faults: { unbindService: { connection: c, from: com.other } }\napps: com.other")]
    [InlineData("idle-fault", "unstartable: Far\napps: { com.other: { services: { Far: { process: ':far' } } } }")]
    [InlineData("", "faults: { kill: Sync }")]
    [InlineData("unmentioned-exception", "handlesExceptions: true\nscript: { onCreate: throw }")]
    public void Declarations_get_these_warnings(string expected, string keys) =>
        Assert.Equal(expected, WarningsOf(CheckText($"{keys}\n{WithSteps(Start, "never: Sync.onBind")}")));

    [Theory]
    [InlineData("", "{ startService: Sync }", "Sync.onDestroy")]
    [InlineData("cannot-happen", "{ startService: Sync }", "Other.onReceive")]
    [InlineData("cannot-happen", "{ startService: Sync }", "Wake.onReceive action=GONE")]
    [InlineData("cannot-happen", "{ startService: Sync }", "onTimeout type=dataSync")]
    [InlineData("unused-script", "{ startService: Sync, ifAction: GONE }", "crash")]
    [InlineData("unmentioned-exception", "{ unbindService: c, catch: true }", "crash")]
    [InlineData("ignored-key unmentioned-crash", "{ throw: { catch: true } }", "anr")]
    public void Receivers_get_these_warnings(string expected, string call, string banned)
    {
        var report = CheckText(
            $$"""
            api: 34
            services: Sync
            receivers: { Other: , Wake: { process: ':wake', script: { onReceive: {{call}} } } }
            steps: [{ broadcast: { receiver: Wake, action: GO } }, { never: '{{banned}}' }]
            """
        );
        Assert.Equal((0, expected), (report.ExitCode, WarningsOf(report)));
    }

    [Fact]
    public void A_warning_names_the_line_to_mend_and_the_name_that_was_meant()
    {
        var text = WithSteps("startService: { service: Sync, action: a.SYNC }", "never: onStartCommand action=SYNC");
        var warning = Assert.Single(CheckText(text).AllWarnings());
        Assert.Equal("s.yaml:5:12", $"{warning.Location}");
        Assert.EndsWith("sends the action 'SYNC'; did you mean 'a.SYNC'?", warning.Summary);
    }

    [Fact]
    public void Intended_on_an_entry_covers_that_entry_alone()
    {
        var report = CheckText(
            WithSteps("{ kill: Sync, intended: true }", "kill: Sync", Start, "{ never: onTimeout, intended: true }")
        );
        Assert.Equal(5, Assert.Single(report.AllWarnings()).Location?.Line);
    }

    [Fact]
    public void An_unknown_intention_is_refused() =>
        Assert.Contains("did you mean 'idle-step'", Refusal($"intended: idle-steps\n{WithSteps(Start)}"));

    [Theory]
    [InlineData]
    [InlineData(28)]
    public void A_script_that_serves_at_another_level_gets_no_warning(params int[] levels)
    {
        const string text = """
            api: [28, 34]
            permissions: android.permission.FOREGROUND_SERVICE
            services:
              Sync: { foregroundServiceType: shortService, script: { onCreate: startForeground, onTimeout: stopSelf } }
            steps: [{ startService: Sync }, { never: crash }]
            """;
        Assert.Equal("", WarningsOf(CheckText(text, levels)));
        Assert.Contains("unused-script", WarningsOf(CheckText(text.Replace("onTimeout:", "onRebind:"), levels)));
    }

    [Fact]
    public void A_search_that_was_cut_short_calls_nothing_idle()
    {
        var result = Check(WithSteps(Start, "settle", "kill: Sync", Created), new() { MaxStates = 2 });
        Assert.Equal((Verdict.Inconclusive, 0), (result.Verdict, result.Warnings.Count));
    }

    [Fact]
    public void A_spec_passes_without_a_check_only_if_it_says_so()
    {
        Assert.Contains("intended: [no-check]", Check(WithSteps(Start)).Note);
        AssertPassed(Check($"intended: no-check\n{WithSteps(Start)}"));
        Assert.Equal(3, Check(WithSteps(Start, "{ expect: onCreate, never: anr, running: Sync }")).Compared);
    }

    [Fact]
    public void A_level_that_no_check_is_for_is_not_counted_as_passed()
    {
        const string text = "api: [23, 28]\nservices: A\nsteps: [{ startService: A }, { api: 28, running: A }]";
        Assert.Equal([Verdict.Skipped, Verdict.Passed], CheckText(text).Results.Select(result => result.Verdict));
        Assert.Equal((0, 3), (CheckText(text).ExitCode, CheckText(text, 23).ExitCode));
    }

    [Fact]
    public void The_manual_explains_every_kind() =>
        Assert.All(WarningIds.Intendable.Append(WarningIds.NewLevel), id =>
            Assert.Contains($"| `{id}` |", File.ReadAllText(Repository.PathOf("docs/reference/warnings.md")))
        );
}
