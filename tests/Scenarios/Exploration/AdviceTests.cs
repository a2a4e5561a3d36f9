using ServiceLaunch.Exploration;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>
/// Each piece of advice is followed: the first app runs into the cause, and the second, mended as advised, into
/// nothing.
/// </summary>
public sealed class AdviceTests
{
    private const string Promote = "script: { onStartCommand: [startForeground] }";
    private const string Caught = "{ op: startForeground, catch: true }";
    private const string StopOwn = "{ op: stopSelf, ownStartId: true }";
    private const string Guarded = $"script: {{ onStartCommand: [{Caught}, {StopOwn}] }}";
    private const string Playing = "foregroundServiceType: mediaPlayback, ";
    private const string Syncing = "foregroundServiceType: dataSync, ";
    private const string Visible = "startForegroundService";
    private const string Always = "startForegroundService, startService, bindService, background";

    private static readonly string[] Permissions =
    [
        "",
        "_MEDIA_PLAYBACK",
        "_DATA_SYNC",
        "_CAMERA",
        "_MEDIA_PROCESSING",
    ];

    private static readonly Dictionary<string, (string Levels, int Depth, string Tempting, string Mended)> Cases = new()
    {
        [Causes.StopRace] = (
            "26+",
            3,
            App(Playing + Promote, $"{Visible}, stopService"),
            App($"{Playing}script: {{ onStartCommand: [startForeground, {StopOwn}] }}", Visible)
        ),
        [Causes.MissedDeadline] = (
            "26+",
            3,
            App($"{Playing}script: {{ onStartCommand: [stopSelf] }}", Visible),
            App($"{Playing}script: {{ onStartCommand: [startForeground, {StopOwn}] }}", Visible)
        ),
        [Causes.PromotionRefused] = (
            "31+",
            5,
            App(Playing + Promote, "startService, background"),
            App(Playing + Guarded, "startService, background")
        ),
        [Causes.WhileInUse] = (
            "34+",
            3,
            App("foregroundServiceType: camera, " + Promote, Always),
            App("foregroundServiceType: camera, " + Guarded, Always)
        ),
        [Causes.StartRefused] = (
            "31+",
            3,
            Woken(Playing + Promote, "A", "startForegroundService", false),
            Woken(Playing + Promote, "A", "startForegroundService", true)
        ),
        [Causes.BackgroundStart] = (
            "26+",
            3,
            Woken("", "A", "startService", false),
            Woken("", "A", "startService", true)
        ),
        [Causes.FromBoot] = (
            "35+",
            3,
            Woken(Playing + Promote, ReceiverInfo.BootCompleted, "startForegroundService", false),
            Woken(Playing + Guarded, ReceiverInfo.BootCompleted, "startForegroundService", false)
        ),
        [Causes.TimeLimit] = (
            "34+",
            3,
            App("foregroundServiceType: shortService, " + Promote, Visible),
            App(
                "foregroundServiceType: shortService, startResult: START_NOT_STICKY, script: { onStartCommand: [startForeground], onTimeout: [stopSelf] }",
                Visible
            )
        ),
        [Causes.TimeLimitUsed] = (
            "35+",
            6,
            App(Syncing + Limited("startForeground"), $"{Visible}, background"),
            App(Syncing + Limited(Caught), $"{Visible}, background")
        ),
        [Causes.MissingType] = ("34+", 2, App(Promote, Visible), App(Playing + Promote, Visible)),
        [Causes.UnknownType] = (
            "34",
            2,
            App("foregroundServiceType: mediaProcessing, " + Promote, Visible),
            App(
                "foregroundServiceType: [mediaProcessing, dataSync], script: { onStartCommand: [{ op: startForeground, type: [dataSync] }] }",
                Visible
            )
        ),
        [Causes.MissingPermission] = (
            "34+",
            2,
            App("foregroundServiceType: specialUse, " + Promote, Visible),
            App(Syncing + Promote, Visible)
        ),
        [Causes.AlreadyStopped] = (
            "34+",
            3,
            App("foregroundServiceType: shortService, " + Promote, "startService, stopService, bindService"),
            App("foregroundServiceType: shortService, " + Guarded, "startService, stopService, bindService")
        ),
        [Causes.NullIntent] = (
            "all",
            3,
            App("script: { onStartCommand: [{ op: throw, ifNullIntent: true }] }", "startService"),
            App("script: { onStartCommand: [{ op: stopSelf, ifNullIntent: true }] }", "startService")
        ),
        [Causes.SlowCallback] = (
            "all",
            2,
            App("script: { onCreate: [{ block: 25s }] }", "startService"),
            App("", "startService")
        ),
    };

    public static TheoryData<string> Advised => [.. Advice.ByCause.Keys.Except([Causes.Exported])];

    [Theory]
    [MemberData(nameof(Advised))]
    public void Following_the_advice_ends_the_failure_at_every_level_that_has_it(string cause)
    {
        var (levels, depth, tempting, mended) = Cases[cause];
        using var shell = new Shell();
        Shell.Ran Explore(string spec) =>
            Shell.Run("explore", shell.Write("app.yaml", $"api: {levels}\n{spec}"), "--depth", $"{depth}", "--json");

        var before = Explore(tempting);
        Assert.Equal("", before.Error);
        Assert.Equal(before.Json["results"]!.AsArray().Levels(), before.Of(cause).Levels().Distinct());
        Assert.Contains(
            Advice.Lead + Advice.ByCause[cause],
            before.Of(cause)[0]["details"]!.AsArray().Select(line => (string)line!)
        );

        // To use up its time a service must run on, and a script cannot stop only when a call has thrown.
        var left = Explore(mended).AppFindings().Select(finding => (string)finding["cause"]!);
        Assert.Empty(cause == Causes.TimeLimitUsed ? left.Except([Causes.TimeLimit]) : left);
    }

    private static string Limited(string call) => $"script: {{ onStartCommand: [{call}], onTimeout: [stopSelf] }}";

    private static string App(string service, string callers) =>
        $"""
            permissions: [android.permission.CAMERA, {string.Join(
                ", ",
                Permissions.Select(suffix => ForegroundTypePolicy.BasePermission + suffix)
            )}]
            services: {"{"} S: {"{"} {service} {"} }"}
            callers: {"{"} S: [{callers}] {"}"}

            """;

    private static string Woken(string service, string action, string op, bool catches) =>
        App(service, "none")
        + $"receivers: {{ R: {{ actions: [{action}], script: {{ onReceive: [{{ op: {op}, service: S, catch: {catches} }}] }} }} }}";
}
