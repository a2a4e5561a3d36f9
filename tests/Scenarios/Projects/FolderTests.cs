using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Tests.Projects;

public sealed class FolderTests
{
    [Theory]
    [InlineData("app companion", "app")]
    [InlineData("samples/app player", "player")]
    [InlineData("wear handheld", "handheld")]
    public void One_app_is_taken_if_it_stands_out_and_the_others_are_named(string folders, string taken)
    {
        using var tree = WithApps(folders.Split(' '));
        var project = tree.Read();
        Assert.Equal($"{taken}/build.gradle", tree.Short(project.BuildFile!));
        Assert.Equal(folders.Split(' ').Except([taken]), project.OtherApps.Select(tree.Short));
    }

    [Theory]
    [InlineData(
        "<activity><intent-filter><category android:name='android.intent.category.LAUNCHER'/></intent-filter></activity>"
    )]
    [InlineData("<service android:name='.S'/>")]
    public void An_app_that_only_holds_data_gives_way(string component)
    {
        using var tree = WithApps("data", "manager");
        tree.Write("manager/src/main/AndroidManifest.xml", Tree.Manifest(component));
        Assert.Equal("manager/build.gradle", tree.Short(tree.Read().BuildFile!));
    }

    [Fact]
    public void A_plugin_is_read_in_place_of_a_sample_that_lacks_its_service()
    {
        using var tree = WithApps("example/android/app");
        tree.Write("android/build.gradle", "android.namespace = 'io.p'");
        tree.Write("android/src/main/AndroidManifest.xml", Tree.Manifest("<service android:name='.Audio'/>"));
        Assert.Equal("io.p.Audio", Assert.Single(tree.Read().Manifest.Services).ClassName);
    }

    [Fact]
    public void Otherwise_the_user_chooses_by_folder()
    {
        using var tree = WithApps("driver", "rider");
        Assert.Equal(
            "it holds 2 apps; give the folder of one:\ndriver\nrider",
            tree.Short(Assert.Throws<InputException>(() => tree.Read()).Cause)
        );
        Assert.Equal("rider/build.gradle", tree.Short(tree.Read("rider").BuildFile!));
    }

    [Fact]
    public void A_module_that_names_no_plugin_is_read_by_its_folder_and_by_its_manifest()
    {
        using var tree = new Tree(
            (
                "app/build.gradle.kts",
                "android {\n namespace = \"com.example\"\n defaultConfig { minSdk = 26; targetSdk = 36 }\n}"
            ),
            (Tree.MainManifest, Tree.Manifest("<service android:name='.Sync'/>"))
        );
        Assert.All([tree.Read().Manifest, tree.Read(Tree.MainManifest).Manifest], manifest =>
            Assert.Equal(
                ("com.example.Sync", 26, 36),
                (manifest.Services[0].ClassName, manifest.MinSdk, manifest.TargetSdk)
            )
        );
    }

    [Fact]
    public void A_folder_with_no_app_is_refused()
    {
        using var tree = new Tree(("build.gradle", "apply plugin: 'java'"));
        Assert.StartsWith("it holds no AndroidManifest.xml", Assert.Throws<InputException>(() => tree.Read()).Cause);
    }

    [Fact]
    public void Loops_of_links_modules_and_scripts_end()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making a link needs a privilege");
        using var tree = Tree.Gradle("minSdk 26", Tree.Manifest(), ("a.gradle", "apply from: 'a.gradle'"));
        tree.Write(
            "app/build.gradle",
            Tree.AppScript("minSdk 26", "apply from: '../a.gradle'\ndependencies { api project(':app') }")
        );
        Directory.CreateSymbolicLink(tree.PathOf("app/src/up"), tree.Root);
        File.CreateSymbolicLink(tree.PathOf("build.gradle"), "build.gradle");
        File.CreateSymbolicLink(tree.PathOf("gradle.properties"), "/dev/zero");
        Assert.Equal(26, tree.Read().Manifest.MinSdk);
    }

    [Theory]
    [InlineData("a {")]
    [InlineData("(")]
    [InlineData("[a:")]
    [InlineData("x ?: ")]
    [InlineData("\"${")]
    public void A_script_that_nests_without_end_costs_its_own_values_only(string opening)
    {
        using var tree = Tree.Gradle(
            "minSdk 26\ntargetSdk = " + string.Concat(Enumerable.Repeat(opening, 5000)),
            Tree.Manifest()
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal((26, null), (manifest.MinSdk, manifest.TargetSdk));
    }

    [Fact]
    public void A_file_over_the_limit_is_left_out_with_a_warning()
    {
        using var tree = Tree.Gradle(
            "minSdk LOWEST",
            Tree.Manifest(),
            ("gradle.properties", "LOWEST=26\n" + new string('#', ProjectLimits.FileBytes))
        );
        var project = tree.Read();
        Assert.Equal((null, "file-left-out"), (project.Manifest.MinSdk, Assert.Single(project.Warnings).Id));
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void A_script_is_read_as_Windows_saves_it(string encoding)
    {
        using var tree = Tree.Gradle("", Tree.Manifest());
        File.WriteAllText(
            tree.PathOf("app/build.gradle"),
            Tree.AppScript("// größer\nminSdk 26").ReplaceLineEndings("\r\n"),
            Encoding.GetEncoding(encoding)
        );
        Assert.Equal("app/build.gradle:6", tree.Short(tree.Read().Manifest.Origins["minSdk"].Source));
    }

    private static Tree WithApps(params string[] folders) =>
        new([
            .. folders.SelectMany(folder =>
                new[]
                {
                    ($"{folder}/build.gradle", Tree.AppScript()),
                    ($"{folder}/src/main/AndroidManifest.xml", Tree.Manifest()),
                }
            ),
        ]);
}
