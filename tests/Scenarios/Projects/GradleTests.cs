using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Projects;

public sealed class GradleTests
{
    private const string Catalog =
        "[versions]\nagp = '9.0.1'\nandroid-min = \"26\"\n[plugins]\nx = { id = 'com.android.application', version.ref = 'agp' }";

    [Theory]
    [InlineData("minSdk 26", "app/build.gradle:5")]
    [InlineData("minSdkVersion(26) // minSdk 21", "app/build.gradle:5")]
    [InlineData("/* minSdk 21 */ minSdk = 26; versionName = 'minSdk 9'", "app/build.gradle:5")]
    [InlineData("minSdk {\r\n version = release(26) }", "app/build.gradle:6")]
    [InlineData("minSdk = libs.versions.android.min.get().toInt()", "gradle/libs.versions.toml:3")]
    [InlineData(
        "minSdk libs.findVersion('android-min').get().requiredVersion as Integer",
        "gradle/libs.versions.toml:3"
    )]
    [InlineData("minSdkVersion rootProject.ext.minSdkVersion", "build.gradle:2")]
    [InlineData("minSdkVersion minSdkVersion", "build.gradle:2")]
    [InlineData("minSdk = rootProject.extra[\"minSdkVersion\"] as Int", "build.gradle:2")]
    [InlineData("minSdkVersion safeExtGet('minSdkVersion', 21)", "build.gradle:2")]
    [InlineData("minSdk versions.min", "versions.gradle:2")]
    [InlineData("minSdk Integer.parseInt(project.LOWEST)", "gradle.properties:2")]
    [InlineData("minSdk = providers.gradleProperty(\"LOWEST\").get().toInt()", "gradle.properties:2")]
    [InlineData("val LOWEST: String by project\nminSdk = LOWEST.toInt()", "gradle.properties:2")]
    [InlineData("minSdk project.hasProperty('no') ? project.no : 26", "app/build.gradle:5, the script's default")]
    [InlineData("minSdk = (findProperty(\"no\") ?: 26) as Int", "app/build.gradle:5, the script's default")]
    [InlineData("minSdk = if (project.name == \"wear\") 30\nelse 26", "app/build.gradle:6")]
    [InlineData("minSdk name == 'app' ? 26 : 30", "app/build.gradle:5")]
    [InlineData("minSdk = metadata().getProperty(\"LOWEST\").toInt()", "gradle.properties:2")]
    [InlineData("minSdk = Sdk.MIN", "buildSrc/src/main/kotlin/Sdk.kt:2")]
    public void A_level_is_followed_to_where_it_is_written(string config, string source)
    {
        using var tree = Tree.Gradle(
            config,
            Tree.Manifest(),
            ("build.gradle", "buildscript { ext {\n minSdkVersion = 26 } }\napply from: \"$rootDir/versions.gradle\""),
            ("versions.gradle", "ext.versions = [\n min: 26,\n other: [min: 9]]"),
            ("gradle.properties", "# LOWEST=9\nLOWEST = 26"),
            ("gradle/libs.versions.toml", Catalog),
            (
                "buildSrc/src/main/kotlin/Sdk.kt",
                "object Sdk {\n const val MIN = 26 }\nobject Other { const val MIN = 9 }"
            )
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal((26, source), (manifest.MinSdk, tree.Short(manifest.Origins["minSdk"].Source)));
    }

    [Theory]
    [InlineData("targetSdk flutter.targetSdkVersion", "only a build can work out 'flutter.targetSdkVersion'")]
    [InlineData("targetSdk latest()", "only a build can work out 'latest()'")]
    [InlineData("targetSdk 30 + 4", "only a build can work out '30+4'")]
    [InlineData("def a = b\ndef b = a\ntargetSdk a", "only a build can work out 'a'")]
    [InlineData("if (old) { targetSdk 28 } else { targetSdk 34 }", "the build sets it to several values")]
    [InlineData("if (old)\n targetSdk 28\nelse\n targetSdk 34", "the build sets it to several values")]
    [InlineData("targetSdk = if (old) 28 else 34", "only a build can work out 'if(old)28 else 34'")]
    [InlineData("def level = 34\nif (old) level = 28\ntargetSdk level", "only a build can work out 'level'")]
    [InlineData("minSdk 21", "no target is set where it could be read")]
    public void What_only_a_build_knows_is_said_to_be_unknown(string config, string remark)
    {
        using var tree = Tree.Gradle(config, Tree.Manifest());
        var manifest = tree.Read().Manifest;
        Assert.Equal((null, remark), (manifest.TargetSdk, manifest.Origins["targetSdk"].Remark));
    }

    [Fact]
    public void With_no_target_the_newer_plugin_takes_the_compile_SDK()
    {
        using var tree = Tree.Gradle("", Tree.Manifest(), ("gradle/libs.versions.toml", Catalog));
        tree.Write("app/build.gradle", Tree.AppScript(rest: "android.compileSdk = 36\nandroid.lint { targetSdk = 9 }"));
        Assert.Equal(36, tree.Read().Manifest.TargetSdk);
    }

    [Theory]
    [InlineData(null, "com.b", 24, "Main Store")]
    [InlineData("nightly", "com.b.nightly", 30, "Main")]
    [InlineData("storeDebug", "com.b.debug", 24, "Main Store Tool")]
    public void A_variant_has_its_own_id_levels_and_manifests(
        string? variant,
        string package,
        int minimum,
        string services
    )
    {
        const string variants = """
            android {
              productFlavors { nightly { applicationIdSuffix ".nightly"; minSdk 30 }
                create("store") {} }
              buildTypes { debug { applicationIdSuffix = ".debug" } }
            }
            """;
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest("<service android:name='.Main'/>"),
            ("app/build.gradle", Tree.AppScript("applicationId 'com.b'; minSdk 24", variants)),
            ("app/src/store/AndroidManifest.xml", Tree.Manifest("<service android:name='.Store'/>")),
            ("app/src/debug/AndroidManifest.xml", Tree.Manifest("<service android:name='.Tool'/>"))
        );
        var manifest = tree.Read(options: new() { Variant = variant }).Manifest;
        Assert.Equal((package, minimum), (manifest.Package.Text, manifest.MinSdk));
        Assert.Equal(
            services.Split(' ').Select(name => $"com.a.{name}"),
            manifest.Services.Select(each => each.ClassName).Order()
        );
        Assert.Contains(
            "did you mean 'storeDebug'",
            Assert.Throws<InputException>(() => tree.Read(options: new() { Variant = "storeDebog" })).Cause
        );
    }

    [Fact]
    public void Placeholders_and_resources_come_from_the_build_unless_they_are_set()
    {
        using var tree = Tree.Gradle(
            "def p = 'sync'\nmanifestPlaceholders = [proc: \":$p\"]\nmanifestPlaceholders[\"guard\"] = 'com.a.' + 'USE'",
            Tree.Manifest(
                "<service android:name='.S' android:process='${proc}' android:permission='${guard}' android:exported='@bool/open' android:enabled='@bool/varies'/>"
            ),
            (
                "app/src/main/res/values/b.xml",
                "<resources><!-- <bool name='open'>false</bool> --><bool name='open'>true</bool><bool name='varies'>false</bool></resources>"
            ),
            ("app/src/main/res/values-v26/b.xml", "<resources><bool name='varies'>true</bool></resources>")
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal(
            ("com.a:sync", "com.a.USE", true),
            (manifest.Services[0].Process.Text, manifest.Services[0].Permission, manifest.Services[0].Exported)
        );
        Assert.Equal("@bool/varies", Assert.Single(manifest.Unresolved).Reference);
        Assert.Equal(
            "com.a:x",
            tree.Read(options: Manifests.Sample.Set(("proc", ":x"))).Manifest.Services[0].Process.Text
        );
    }

    [Fact]
    public void A_plugin_of_the_build_supplies_levels_and_modules_to_those_that_apply_it()
    {
        using var tree = new Tree(
            ("settings.gradle.kts", ""),
            ("app/build.gradle.kts", "plugins { id(\"my.android.application\") }\nandroid { namespace = \"com.a\" }"),
            (Tree.MainManifest, Tree.Manifest()),
            ("core/build.gradle.kts", "android { namespace = \"com.core\" }"),
            ("core/src/main/AndroidManifest.xml", Tree.Manifest("<service android:name='.Sync'/>")),
            (
                "build-logic/build.gradle.kts",
                "gradlePlugin { plugins { register(\"a\") { id = \"my.android.application\"\n implementationClass = \"AppPlugin\" } } }"
            ),
            (
                "build-logic/A.kt",
                "class AppPlugin : Plugin<Project> { override fun apply(target: Project) { with(target) {\n common()\n dependencies { \"implementation\"(project(\":core\")) } } } }"
            ),
            (
                "build-logic/B.kt",
                "fun Project.common() { with(defaultConfig) { minSdk = 27 } }\nfun Project.wear() { defaultConfig.minSdk = 30 }"
            )
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal((27, "com.core.Sync"), (manifest.MinSdk, Assert.Single(manifest.Services).ClassName));
    }

    [Theory]
    [InlineData(
        "pubspec.yaml",
        "",
        ".flutter-plugins-dependencies",
        """{"plugins":{"android":[{"path":"node_modules/p"}]}}""",
        "flutter { source '../..' }\napply plugin: 'flutter'"
    )]
    [InlineData("package.json", """{"dependencies":{"p":"1"}}""", "index.js", "", "apply plugin: 'com.facebook.react'")]
    public void The_plugins_of_Flutter_and_React_Native_are_merged(
        string marker,
        string text,
        string other,
        string otherText,
        string script
    )
    {
        using var tree = new Tree(
            (marker, text),
            (other, otherText),
            ("android/settings.gradle", ""),
            ("android/app/build.gradle", Tree.AppScript(rest: script)),
            ("android/" + Tree.MainManifest, Tree.Manifest()),
            ("node_modules/p/android/build.gradle", "android.namespace = 'io.p'"),
            ("node_modules/p/android/src/main/AndroidManifest.xml", Tree.Manifest("<service android:name='.Audio'/>"))
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal("io.p.Audio", Assert.Single(manifest.Services).ClassName);
        Assert.Contains("'s plugins", manifest.UnseenPermissions);
    }

    [Fact]
    public void A_bad_catalog_is_refused_with_its_line()
    {
        using var tree = Tree.Gradle(
            "minSdk libs.versions.min",
            Tree.Manifest(),
            ("gradle/libs.versions.toml", "[versions]\nmin = = 3")
        );
        Assert.StartsWith(
            "gradle/libs.versions.toml:2: not valid TOML",
            tree.Short(Assert.Throws<InputException>(() => tree.Read()).Message)
        );
    }

    [Fact]
    public void The_example_in_the_manual_is_what_the_command_prints()
    {
        using var tree = ManualApp.Create();
        var shown = Regex
            .Match(
                File.ReadAllText(Repository.PathOf("docs/reference/projects.md")),
                @"(?s)\$ servicelaunch manifest \.\n(.*?)```"
            )
            .Groups[1]
            .Value;
        Assert.NotEmpty(shown);
        Assert.StartsWith(shown, tree.Short(Shell.Run("manifest", tree.Root).Output));
    }
}
