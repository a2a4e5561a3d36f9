using System.Text.RegularExpressions;
using ServiceLaunch.Exploration;
using ServiceLaunch.Reports;
using ServiceLaunch.Tests.Cli;
using ServiceLaunch.Tests.Projects;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>How an app's source and its spec bear on what is shown and on what fails.</summary>
public sealed class RankingTests
{
    private const string Start = "fun a() { startForegroundService(Intent(this, S::class.java)) }\n";
    private const string Stop = "fun b() { stopService(Intent(this, S::class.java)) }\n";

    [Theory]
    [InlineData(Start + Stop, "", Causes.StopRace, "likely")]
    [InlineData(Start, "", Causes.StopRace, "unlikely")]
    [InlineData("fun a() { startService(Intent(this, S::class.java)) }\n" + Stop, "", Causes.StopRace, "unlikely")]
    [InlineData("fun b(i: Intent) { stopService(i) }", "", Causes.StopRace, "unknown")]
    [InlineData(Start, "", Causes.TimeLimit, "likely")]
    [InlineData(Start, "override fun onTimeout(id: Int, type: Int) = stopSelf()", Causes.TimeLimit, "unlikely")]
    [InlineData("class Boot : BroadcastReceiver() { " + Start + "}", "", Causes.FromBoot, "likely")]
    [InlineData("class Boot : BroadcastReceiver()\nclass Main { " + Start + "}", "", Causes.FromBoot, "unlikely")]
    public void A_hint_ranks_a_finding_and_never_proves_it(
        string caller,
        string members,
        string cause,
        string likelihood
    )
    {
        using var tree = App(caller, members);
        var ran = tree.Explore("--api", "35", "--json");
        Assert.Equal(($"possible {likelihood}", 0), (ran.Standing(cause), ran.Code));
        Assert.Equal(
            likelihood != "unlikely",
            tree.Explore("--api", "35").Output.Contains($"POSSIBLE crash: {cause}", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("services: { S: { script: { onStartCommand: [startForeground] } } }", 1)]
    [InlineData("callers: { S: [startForegroundService] }", 1)]
    [InlineData(
        "services: { S: { script: { onStartCommand: [startForeground], onTimeout: [stopSelf] } } }\ncallers: { S: [startForegroundService, boot] }",
        1
    )]
    [InlineData(
        "services: { S: { script: { onStartCommand: [startForeground], onTimeout: [stopSelf] } } }\ncallers: { S: [startForegroundService] }",
        0
    )]
    public void A_spec_beside_the_manifest_lets_a_mended_app_go_green(string spec, int code)
    {
        using var tree = App(Start + Stop, "");
        Assert.Equal(1, tree.Explore("--api", "35", "--fail-on-possible").Code);
        tree.Write("app/src/main/servicelaunch.yaml", spec);
        Assert.Equal(code, tree.Explore("--api", "25,35", "--fail-on-possible").Code);
    }

    [Fact]
    public void A_deadline_that_only_kills_make_it_miss_does_not_fail_a_mended_app()
    {
        using var tree = Tree.Gradle(
            "targetSdk 34",
            Tree.Manifest(
                "<service android:name='.S' android:foregroundServiceType='mediaPlayback'/>",
                "FOREGROUND_SERVICE",
                "FOREGROUND_SERVICE_MEDIA_PLAYBACK"
            )
        );
        tree.Write(
            "app/src/main/servicelaunch.yaml",
            """
            services:
              S:
                startResult: START_NOT_STICKY
                script: { onStartCommand: [{ op: startForeground, catch: true }] }
            callers: { S: [startForegroundService] }
            """
        );
        var ran = Shell.Run("explore", tree.Root, "--api", "36", "--depth", "8", "--fail-on-possible", "--json");
        Assert.Equal(("possible unlikely", 0), (ran.Standing(Causes.MissedDeadline), ran.Code));
    }

    [Theory]
    [InlineData("callers: { T: [stopService] }", ":1:12: unknown service 'T'")]
    [InlineData("callers: { S: [stopServise] }", "did you mean 'stopService'?")]
    [InlineData("\ncaller: {}", ":2:1: unknown key 'caller'")]
    public void A_slip_in_that_spec_is_refused(string spec, string message)
    {
        using var tree = App("", "");
        var ran = tree.Explore("--spec", tree.Write("code.yaml", spec));
        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public void However_much_is_wrong_the_report_fits_a_screen_and_leads_with_what_fails()
    {
        var services = Enum.GetValues<ForegroundTypes>()
            .Skip(1)
            .Select(type =>
                $"<service android:name='.{type}' android:exported='true' android:foregroundServiceType='{type.Word()}'/>"
            );
        using var tree = Tree.Gradle("targetSdk 35", Tree.Manifest(string.Join('\n', services)));
        var lines = tree.Explore("--api", "35").Output.TrimEnd().Split('\n');
        Assert.InRange(lines.Length, 30, AppReport.MostLines);
        Assert.StartsWith("PROVED crash", lines[3]);
        Assert.True(tree.Explore("--api", "35", "--verbose").Lines.Length > 3 * AppReport.MostLines);
    }

    [Fact]
    public void The_examples_in_the_manual_hold()
    {
        using var tree = ManualApp.Create();
        var page = File.ReadAllText(Repository.PathOf("docs/concepts/explore.md"));
        Assert.StartsWith(
            Regex.Match(page, @"(?s)\$ servicelaunch explore \.\n(.+?)```").Groups[1].Value + "\n",
            tree.Short(tree.Explore().Output)
        );

        var job = File.ReadAllText(Repository.PathOf("docs/how-to/explore-in-ci.md"));
        tree.Write(
            "app/src/main/servicelaunch.yaml",
            Regex.Match(job, "(?s)```yaml\n(services:.+?)```").Groups[1].Value
        );
        Assert.Empty(Shell.Run("explore", tree.Root, "--api", "35", "--depth", "5", "--json").AppFindings());
    }

    private static Tree App(string caller, string members) =>
        Tree.Gradle(
            "targetSdk 35",
            Tree.Manifest(
                "<service android:name='.S' android:foregroundServiceType='dataSync'/><receiver android:name='.Boot'><intent-filter><action android:name='android.intent.action.BOOT_COMPLETED'/></intent-filter></receiver>",
                "FOREGROUND_SERVICE",
                "FOREGROUND_SERVICE_DATA_SYNC"
            ),
            ("app/src/main/java/S.kt", $"package com.a\nclass S : Service() {{ {members} }}"),
            ("app/src/main/java/Caller.kt", $"package com.a\n{caller}")
        );
}
