using ServiceLaunch.Exploration;
using ServiceLaunch.Tests.Cli;
using ServiceLaunch.Tests.Projects;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>What a manifest shows by itself, and what of that fails a build.</summary>
public sealed class DeclarationTests
{
    private const string Base = "FOREGROUND_SERVICE";
    private const string Sync = "<service android:name='.S' android:foregroundServiceType='dataSync'/>";
    private const string Boot =
        "<receiver android:name='.B'><intent-filter><action android:name='android.intent.action.BOOT_COMPLETED'/></intent-filter></receiver>";

    [Theory]
    [InlineData("android:foregroundServiceType='dataSync'", 34, Base, "proved")]
    [InlineData("android:foregroundServiceType='dataSync'", 34, Base + "_DATA_SYNC", "proved")]
    [InlineData("android:foregroundServiceType='dataSync'", 33, Base, null)]
    [InlineData("android:foregroundServiceType='dataSync'", 27, "", null)]
    [InlineData("android:foregroundServiceType='dataSync' android:enabled='false'", 34, "", null)]
    [InlineData("android:foregroundServiceType='dataSync' tools:node='merge'", 34, Base + "_DATA_SYNC", "possible")]
    [InlineData("android:foregroundServiceType='camera'", 34, $"{Base} {Base}_CAMERA", "proved")]
    [InlineData("android:foregroundServiceType='camera'", 34, $"{Base} {Base}_CAMERA CAMERA", null)]
    [InlineData("android:foregroundServiceType='dataSync|specialUse'", 34, $"{Base} {Base}_SPECIAL_USE", "possible")]
    [InlineData("android:foregroundServiceType='dataSync|specialUse'", 34, Base, "proved")]
    [InlineData("android:foregroundServiceType='phoneCall'", 34, $"{Base} {Base}_PHONE_CALL", "possible")]
    [InlineData("android:foregroundServiceType='mediaProjection'", 34, $"{Base} {Base}_MEDIA_PROJECTION", null)]
    public void A_missing_permission_fails_only_if_nothing_unseen_can_supply_it(
        string attributes,
        int target,
        string permissions,
        string? certainty
    )
    {
        var ran = Explore(
            $"<service android:name='.S' {attributes}/><service android:name='.Idle'/>",
            target,
            permissions,
            "--api",
            "34"
        );
        Assert.Equal(
            (certainty, certainty == "proved" ? 1 : 0),
            (ran.Standing(Causes.MissingPermission)?.Split(' ')[0], ran.Code)
        );
    }

    [Theory]
    [InlineData(Sync, 35, Causes.TimeLimit, new[] { 36, 35 })]
    [InlineData(Sync, 34, Causes.TimeLimit, new int[0])]
    [InlineData(
        "<service android:name='.S' android:foregroundServiceType='shortService'/>",
        34,
        Causes.TimeLimit,
        new[] { 36, 35, 34 }
    )]
    [InlineData(Sync + Boot, 35, Causes.FromBoot, new[] { 36, 35 })]
    [InlineData(Sync + Boot, 34, Causes.FromBoot, new int[0])]
    [InlineData(Sync, 35, Causes.FromBoot, new int[0])]
    [InlineData(
        "<service android:name='.S' android:foregroundServiceType='specialUse'/>" + Boot,
        35,
        Causes.FromBoot,
        new int[0]
    )]
    [InlineData("<service android:name='.S'/>", 34, Causes.MissingType, new[] { 36, 35, 34 })]
    [InlineData("<service android:name='.S'/>", 33, Causes.MissingType, new int[0])]
    public void A_type_shows_what_is_possible_at_its_levels_and_fails_nothing(
        string components,
        int target,
        string cause,
        int[] levels
    )
    {
        var ran = Explore(components, target, $"{Base} {Base}_DATA_SYNC {Base}_SPECIAL_USE", "--api", "33+");
        Assert.Equal(levels, ran.Of(cause).Levels());
        Assert.All(ran.Of(cause), finding =>
            Assert.Equal(("possible", true), ((string)finding["certainty"]!, finding["steps"]!.AsArray().Count > 2))
        );
        Assert.Equal(0, ran.Code);
    }

    [Theory]
    [InlineData("android:exported='true'", "", "proved")]
    [InlineData("", "com.a.RUN", "proved")]
    [InlineData("android:exported='@bool/open'", "com.a.RUN", "possible")]
    [InlineData("android:exported='true' android:permission='com.a.P'", "", null)]
    [InlineData("android:exported='true' tools:ignore='Other,ExportedService'", "", null)]
    [InlineData("android:exported='true'", "android.media.browse.MediaBrowserService", null)]
    [InlineData("android:exported='true'", "android.accounts.AccountAuthenticator", null)]
    [InlineData("android:exported='true'", "android.intent.action.TTS_SERVICE", null)]
    [InlineData("android:exported='true'", "android.intent.action.VIEW", "proved")]
    [InlineData("android:exported='true'", "${unknown}", "possible")]
    public void An_open_export_fails_a_folder_unless_it_is_expected(string attributes, string action, string? certainty)
    {
        var filter = action == "" ? "" : $"<intent-filter><action android:name='{action}'/></intent-filter>";
        using var tree = Tree.Gradle(
            "targetSdk 30",
            Tree.Manifest($"<service android:name='.S' {attributes}>{filter}</service>")
        );
        var ran = tree.Explore("--api", "34", "--json");
        Assert.Equal(
            (certainty, certainty == "proved" ? 1 : 0),
            (ran.Standing(Causes.Exported)?.Split(' ')[0], ran.Code)
        );
        Assert.Equal(0, Shell.Run("explore", tree.PathOf(Tree.MainManifest), "--api", "34", "--depth", "0").Code);
    }

    [Theory]
    [InlineData("android:foregroundServiceType='dataSync|specialUse'")]
    [InlineData("android:foregroundServiceType='dataSync' android:enabled='@bool/old'")]
    public void What_is_kept_only_for_old_levels_fails_nothing(string attributes)
    {
        var manifest = Tree.Manifest(
            $"<service android:name='.S' {attributes}/>",
            Base,
            $"{Base}_SPECIAL_USE",
            $"{Base}_DATA_SYNC' android:maxSdkVersion='33"
        );
        using var tree = Tree.Gradle("targetSdk 35", manifest);
        var ran = tree.Explore("--api", "35", "--json");
        Assert.All([Causes.MissingPermission, Causes.TimeLimit], cause =>
            Assert.Equal("possible unlikely", ran.Standing(cause))
        );
    }

    [Theory]
    [InlineData("androidx.work:work-runtime:2.9.0", "possible unlikely")]
    [InlineData("io.some:lib:1.0", "possible unknown")]
    [InlineData("androidx.core:core:1.0", "proved likely")]
    public void WorkManager_is_known_to_supply_the_base_permission(string library, string standing)
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest(Sync),
            ("app/build.gradle", Tree.AppScript("targetSdk 33", $"dependencies {{ implementation '{library}' }}"))
        );
        Assert.Equal(standing, tree.Explore("--api", "33", "--json").Standing(Causes.MissingPermission));
    }

    [Fact]
    public void An_isolated_process_is_killed_as_on_a_device_and_does_not_hang()
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest("<service android:name='.S' android:isolatedProcess='true' android:process=':box'/>")
        );
        var ran = Shell.Run("explore", tree.Root, "--api", "28,34", "--depth", "3", "--json");
        Assert.Empty(ran.AppFindings());
    }

    [Fact]
    public void Levels_run_from_the_newest_down_to_the_minimum()
    {
        using var tree = Tree.Gradle("minSdk 33", Tree.Manifest("<service android:name='.S'/>"));
        Assert.Equal([36, 35, 34, 33], tree.Explore("--json").Json["results"]!.AsArray().Levels());
        var below = tree.Explore("--api", "28");
        Assert.Equal(3, below.Code);
        Assert.Contains("SKIPPED below the minimum SDK, 33 (API 28)", below.Output);
    }

    [Fact]
    public void A_target_newer_than_the_model_warns()
    {
        var ran = Explore(
            "<service android:name='.S'/>",
            Platform.Levels[^1] + 1,
            "",
            "--api",
            "36",
            "--fail-on-warnings"
        );
        Assert.Equal((1, "newer-target"), (ran.Code, (string)ran.Json["warnings"]![0]!["id"]!));
    }

    [Theory]
    [InlineData("", 3)]
    [InlineData("<Service android:name='.S'/>", 3)]
    [InlineData("<service android:name='.S' android:enabled='false'/>", 3)]
    [InlineData("<service android:name='.S' android:permission='android.permission.BIND_INPUT_METHOD'/>", 0)]
    public void With_no_service_to_check_there_is_no_pass(string components, int code)
    {
        var ran = Explore(components, 34, "");
        Assert.Equal(
            (code, code == 3),
            (ran.Code, ran.Output.Contains("its merged manifest or its APK", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_shard_with_no_runs_is_no_pass() =>
        Assert.Equal(
            3,
            Explore(
                "<service android:name='.S'/>",
                34,
                "",
                "--api",
                "34",
                "--random",
                "--runs",
                "3",
                "--shard",
                "4/4"
            ).Code
        );

    [Fact]
    public void One_reference_for_two_attributes_does_not_hide_the_service()
    {
        var ran = Explore(
            "<service android:name='.S' android:enabled='@bool/on' android:exported='@bool/on' android:foregroundServiceType='dataSync'/>",
            33,
            "",
            "--api",
            "34"
        );
        Assert.Equal((1, null), (ran.Code, ran.Standing(Causes.Exported)));
        Assert.Contains("@bool/on is taken as each attribute", ran.Output);
    }

    [Theory]
    [InlineData("<application android:process=':main'><service android:name='.S'/>", 0)]
    [InlineData("<application><service android:name='.S' android:process=':main'/>", 1)]
    public void The_process_of_the_application_is_that_of_its_callers(string application, int code)
    {
        using var tree = new Tree(
            ("AndroidManifest.xml", $"<manifest package='com.a'>{application}</application></manifest>")
        );
        Assert.Equal(code, Shell.Run("explore", tree.Root, "--api", "34", "--depth", "3", "--strict").Code);
    }

    private static Shell.Ran Explore(string components, int target, string permissions, params string[] args)
    {
        using var shell = new Shell();
        var manifest = Tree.Manifest(components, permissions.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return Shell.Run([
            "explore",
            shell.Write("m.xml", manifest),
            "--package",
            "com.a",
            "--target-sdk",
            $"{target}",
            "--depth",
            "1",
            "--json",
            .. args,
        ]);
    }
}
