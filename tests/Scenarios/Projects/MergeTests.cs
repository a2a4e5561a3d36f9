using ServiceLaunch.Manifests;

namespace ServiceLaunch.Tests.Projects;

public sealed class MergeTests
{
    private const string Merged =
        "app/build/intermediates/merged_manifests/release/processReleaseManifest/AndroidManifest.xml";
    private const string OfLibrary =
        "<service android:name='.S' android:process=':lib' android:permission='P'><intent-filter><action android:name='A'/></intent-filter></service>";

    [Theory]
    [InlineData("", "com.a:lib P A")]
    [InlineData("android:process=':app' tools:replace='android:process'", "com.a:app P A")]
    [InlineData("tools:remove='android:permission'", "com.a:lib  A")]
    [InlineData("tools:node='mergeOnlyAttributes'", "com.a:lib P ")]
    [InlineData("tools:node='replace'", "com.a  ")]
    [InlineData("tools:node='remove'", null)]
    [InlineData("tools:node='removeAll'", null)]
    [InlineData("tools:node='remove' tools:selector='com.lib'", "com.a  ")]
    [InlineData("tools:node='remove' tools:selector='com.other'", "com.a:lib P A")]
    public void A_marker_decides_what_a_library_adds(string attributes, string? service)
    {
        using var tree = WithLibrary(
            "implementation project(':libs:sync')",
            $"<service android:name='com.lib.S' {attributes}/>"
        );
        Assert.Equal(
            service,
            tree.Read()
                .Manifest.Services.Select(each => $"{each.Process} {each.Permission} {string.Concat(each.Actions)}")
                .SingleOrDefault()
        );
    }

    [Theory]
    [InlineData("api(projects.libs.sync)", 1)]
    [InlineData("releaseImplementation project(path: ':libs:sync')", 1)]
    [InlineData("implementation project(':moved')", 1)]
    [InlineData("debugImplementation project(':libs:sync')", 0)]
    [InlineData("testImplementation project(':libs:sync')", 0)]
    [InlineData("// implementation project(':libs:sync')", 0)]
    public void Only_the_modules_of_the_variant_are_merged(string dependency, int services)
    {
        using var tree = WithLibrary(dependency, "");
        var manifest = tree.Read().Manifest;
        Assert.Equal((services, services, 26), (manifest.Services.Count, manifest.Permissions.Count, manifest.MinSdk));
    }

    [Theory]
    [InlineData("implementation 'androidx.core:core-ktx:1.0'", null)]
    [InlineData("testImplementation 'io.some:lib:1.0'", null)]
    [InlineData("implementation 'androidx.work:work-runtime:2.9.0'", "androidx.work:work-runtime")]
    [InlineData("implementation(\"io.some:lib:$version\")", "io.some:lib")]
    [InlineData("implementation project(':absent')", ":absent")]
    public void A_library_that_may_ask_for_permissions_is_named(string dependency, string? library)
    {
        using var tree = WithLibrary(dependency, "");
        Assert.Equal(
            library is null ? null : $"the manifest of {library} was not seen",
            tree.Read().Manifest.UnseenPermissions
        );
    }

    [Fact]
    public void A_merged_manifest_is_preferred_while_it_is_up_to_date()
    {
        using var tree = WithLibrary("implementation 'io.some:lib:1.0'", "<service android:name='.Own'/>");
        tree.Write(
            Merged,
            "<manifest package='com.a'><uses-sdk android:minSdkVersion='26'/><application><service android:name='com.a.Own'/><service android:name='io.some.Theirs'/></application></manifest>"
        );

        var fresh = tree.Read();
        Assert.Equal((Merged, null), (tree.Short(fresh.MergedManifest!), fresh.Manifest.UnseenPermissions));
        Assert.Equal(
            [(Tree.MainManifest, false), (Merged, true)],
            fresh.Manifest.Declarations.Values.Select(each => (tree.Short(each.Location.File), each.IsFromLibrary))
        );
        Assert.Null(tree.Read(Tree.MainManifest).MergedManifest);

        File.SetLastWriteTimeUtc(tree.PathOf("app/build.gradle"), DateTime.UtcNow.AddMinutes(1));
        var stale = tree.Read().Manifest;
        Assert.Equal("com.a.Own", Assert.Single(stale.Services).ClassName);
        Assert.Contains("not read, because app/build.gradle has changed", tree.Short(stale.Notes[^1]));
    }

    [Fact]
    public void Options_overrule_the_build()
    {
        using var tree = WithLibrary("", "<service android:name='.S'/>");
        var manifest = tree.Read(
            options: new ManifestOptions
            {
                MinSdk = 30,
                TargetSdk = 33,
                Package = "com.z",
            }
        ).Manifest;
        Assert.Equal(
            (30, 33, "com.z", "com.z.S"),
            (manifest.MinSdk, manifest.TargetSdk, manifest.Package.Text, manifest.Services[0].ClassName)
        );
    }

    private static Tree WithLibrary(string dependency, string components) =>
        new(
            ("settings.gradle", "include ':app'\nproject(':moved').projectDir = new File(rootDir, 'libs/sync')"),
            ("app/build.gradle", Tree.AppScript("minSdk 26", $"dependencies {{\n{dependency}\n}}")),
            (Tree.MainManifest, Tree.Manifest(components)),
            ("libs/sync/build.gradle", "android { namespace 'com.lib'; defaultConfig { minSdk 21 } }"),
            ("libs/sync/src/main/AndroidManifest.xml", Tree.Manifest(OfLibrary, "FOREGROUND_SERVICE"))
        );
}
