using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Slips around receivers, updates, types and scripts, each beside a sound spec like it.</summary>
public class SilentSlipTests
{
    private const string Replaced = "android.intent.action.MY_PACKAGE_REPLACED";
    private const string Start = "startService: Sync";
    private const string Quiet = "never: crash";

    [Theory]
    [InlineData("cannot-happen", "update", "never: Again.onReceive action=MY_PACKAGE_REPLACED")]
    [InlineData("", "beginUpdate", "broadcast: Far", "never: Far.crash", "endUpdate", "expect: Again.onReceive")]
    [InlineData("", "update", "never: Wake.onReceive")]
    [InlineData("cannot-happen", "update", "never: Far.onReceive")]
    [InlineData(
        "cannot-happen",
        "{ broadcast: Again, action: a }",
        "broadcast: Wake",
        "never: Wake.onReceive action=a"
    )]
    [InlineData("cannot-happen", "{ startService: Sync, action: a }", "broadcast: Wake", "never: onReceive action=a")]
    [InlineData("cannot-happen", "{ broadcast: Wake, action: a }", Start, "never: onStartCommand action=a")]
    [InlineData("", "{ broadcast: Wake, action: a }", "expect: onReceive", "hide", "never: Wake.onReceive action=a")]
    [InlineData("cannot-happen", Start, "never: Wake.crash")]
    [InlineData("", "broadcast: Wake", "never: Wake.crash")]
    [InlineData("cannot-happen", Start, "never: com.other.crash")]
    [InlineData("", "launch: com.other", "never: com.other.crash")]
    [InlineData("cannot-happen", Start, "never: Sync.onTimeout type=mediaProcessing")]
    [InlineData("cannot-happen", Start, "never: onTimeout type=none")]
    [InlineData("", Start, "never: Sync.onTimeout type=dataSync")]
    [InlineData("cannot-happen", "swipe", "never: processDied reason=killed")]
    [InlineData("cannot-happen", "swipe", "never: processDied reason=forceStop|killed")]
    [InlineData("", "swipe", "never: processDied reason=killed|crash")]
    [InlineData("cannot-happen", "update", "never: processDied reason=taskRemoved")]
    [InlineData("", "removeTask", "never: processDied reason=taskRemoved")]
    [InlineData("", "launch: com.other", "settle", "update: com.other", "never: Sync.processDied reason=forceStop")]
    [InlineData("cannot-happen", Start, "settle", "kill: Sync", "never: restartScheduled delay=1")]
    [InlineData("", Start, "settle", "kill: Sync", "never: restartScheduled delay=4s")]
    [InlineData("empty-stretch", Start, "never: onDestroy", "stopService: Sync")]
    [InlineData("empty-stretch", Start, "hide", "never: onDestroy", "wait: 2m")]
    [InlineData("", Start, "never: onBind", "stopService: Sync")]
    [InlineData("", Start, "expect: onCreate", Start, "never: onCreate", "stopService: Sync")]
    [InlineData("", Start, "never: onDestroy", "stopService: Sync", "expect: onDestroy")]
    public void Steps_get_these_warnings(string expected, params string[] steps) =>
        AssertWarnings(
            expected,
            $$"""
            services: { Sync: { foregroundServiceType: dataSync } }
            receivers: { Wake: { process: ':wake' }, Again: { actions: {{Replaced}} } }
            apps: { com.other: { receivers: Far } }
            """,
            steps
        );

    [Theory]
    [InlineData("misspelt-name", "receivers: { Again: { actions: MY_PACKAGE_REPLACED } }")]
    [InlineData("", "receivers: { Again: { actions: android.intent.action.PACKAGE_REPLACED } }")]
    [InlineData("misspelt-name", "permissions: android.permission.SYSTEM_ALERT_WINDOWS")]
    [InlineData("misspelt-name", "permissions: android.permission.FOREGROUND_SERVICE_DATASYNC")]
    [InlineData("", "permissions: [android.permission.BLUETOOTH, android.permission.ACCESS_WIFI_STATE]")]
    [InlineData("misspelt-name", "queries: { packages: com.ohter }\napps: com.other")]
    [InlineData("", "queries: { packages: com.other2 }\napps: com.other")]
    [InlineData("misspelt-name", "receivers: { Wake: { process: ':remoet' } }")]
    [InlineData("misspelt-name", "receivers: { Wake: { process: ':Remote' } }")]
    [InlineData("", "receivers: { A: { process: ':remote' }, B: { process: ':remote2' }, C: { process: ':remoteC' } }")]
    [InlineData("", "receivers: { A: { process: ':sync' }, B: { process: ':async' } }")]
    public void A_free_name_is_held_against_those_that_it_nearly_spells(string expected, string keys) =>
        AssertWarnings(expected, $"services: {{ Sync: {{ process: ':remote' }} }}\n{keys}", Start, Quiet);

    [Theory]
    [InlineData("unused-script", "startService: { action: a.G0, package: com.example }", Quiet)]
    [InlineData("", "startService: { action: a.GO, package: com.example }", Quiet)]
    [InlineData("unused-script", "bindService: { undeclared: Gone, connection: c }", Quiet)]
    [InlineData("", "bindService: { undeclared: Gone, connection: c }", "expect: bindService.returned value=false")]
    [InlineData("", "stopService: Other", Quiet)]
    public void A_start_or_bind_of_a_script_must_find_a_service(string expected, string call, string check) =>
        AssertWarnings(
            expected,
            $"services: {{ Other: {{ actions: a.GO }}, Sync: {{ script: {{ onCreate: {{ {call} }} }} }} }}",
            Start,
            check
        );

    [Theory]
    [InlineData("", "startService: Sync", "expect: onStartCommand")]
    [InlineData("unmentioned-crash", "{ bindService: Sync, connection: c }", "expect: onBind")]
    [InlineData("", "{ bindService: Sync, connection: c }", "expect: crash")]
    public void Expecting_one_crash_excuses_only_its_repeats(string expected, string step, string check) =>
        AssertWarnings(
            expected,
            """
            intended: unused-script
            services: { Sync: { process: ':remote', script: { onStartCommand: throw, onBind: { unbindService: z } } } }
            """,
            Start,
            "expect: crash",
            "stopService: Sync",
            step,
            check
        );

    [Fact]
    public void A_ban_is_not_too_early_if_another_level_checks_the_later_steps()
    {
        var text = WithSteps(Start, "never: onDestroy", "stopService: Sync", "{ api: 34, expect: onDestroy }");
        Assert.Equal("", WarningsOf(CheckText(text.Replace("api: 28", "api: 33-34"))));
    }

    [Fact]
    public void A_receiver_cannot_be_expected_in_another_process() =>
        Assert.Contains(
            "Wake runs in com.example:wake",
            Refusal(
                "receivers: { Wake: { process: ':wake' } }\n"
                    + "steps: [{ broadcast: Wake }, { never: Wake.onReceive process=com.example }]"
            )
        );

    private static void AssertWarnings(string expected, string keys, params string[] steps)
    {
        var report = CheckText($"api: 35\n{keys}\nsteps:\n{string.Concat(steps.Select(step => $"  - {step}\n"))}");
        Assert.Equal((0, expected), (report.ExitCode, WarningsOf(report)));
    }
}
