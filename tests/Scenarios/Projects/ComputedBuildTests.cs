namespace ServiceLaunch.Tests.Projects;

/// <summary>Builds that work out in code what others write down.</summary>
public sealed class ComputedBuildTests
{
    private const string Sync = "<service android:name='.work.Sync'/>";

    [Fact]
    public void A_namespace_that_is_computed_is_told_from_the_folder_of_a_class()
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest(Sync),
            ("app/build.gradle", "apply plugin: 'com.android.application'\nandroid { namespace = nameOf(project) }"),
            ("app/src/main/kotlin/org/b/work/Sync.kt", "")
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal(("org.b", "org.b.work.Sync"), (manifest.Package.Text, manifest.Services[0].ClassName));
        Assert.EndsWith("going by the folder of this class", manifest.Origins["package"].Source);
    }

    [Theory]
    [InlineData("applicationId idOf(project)", "in place of the applicationId: app/build.gradle:5")]
    [InlineData("if (unsigned) applicationIdSuffix '.dev'", "app/build.gradle:3")]
    public void An_id_that_depends_on_the_build_gives_way_to_the_namespace(string config, string source)
    {
        using var tree = Tree.Gradle(config, Tree.Manifest());
        var origin = tree.Read().Manifest.Origins["package"];
        Assert.Equal("com.a", origin.Value);
        Assert.Contains(source, tree.Short(origin.Source));
    }

    [Theory]
    [InlineData("Flavor.entries.forEach { register(it.name) { } }")]
    [InlineData("green { isDefault true; applicationIdSuffix '.t' }\nprod { }")]
    [InlineData("blue { }\nprod { isDefault true }")]
    public void The_variant_is_the_one_that_users_get(string flavors)
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest(),
            ("app/build.gradle", Tree.AppScript(rest: $"android {{ productFlavors {{ {flavors} }} }}")),
            ("app/src/androidTest/AndroidManifest.xml", Tree.Manifest()),
            ("app/src/demo/AndroidManifest.xml", Tree.Manifest()),
            ("app/src/prod/AndroidManifest.xml", Tree.Manifest(Sync))
        );
        var project = tree.Read();
        Assert.Equal(("prodRelease", 1), (project.Variants[0], project.Manifest.Services.Count));
    }

    [Theory]
    [InlineData("dependencies { features() }", 1, false)]
    [InlineData("dependencies { debugImplementation(project(':sync')) }", 0, false)]
    [InlineData("dependencies { subprojects.each { implementation(it) } }", 0, true)]
    public void A_module_with_services_is_merged_or_named(string dependencies, int services, bool isNamed)
    {
        using var tree = Tree.Gradle(
            "",
            Tree.Manifest(),
            ("app/build.gradle", Tree.AppScript(rest: dependencies)),
            ("buildSrc/A.kt", "fun DependencyHandlerScope.features() { implementation(project(\":sync\")) }"),
            ("sync/build.gradle", "android.namespace = 'com.s'"),
            ("sync/src/main/AndroidManifest.xml", Tree.Manifest(Sync))
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal(
            (services, isNamed),
            (
                manifest.Services.Count,
                manifest.Notes.Any(note => note.Contains("no dependency", StringComparison.Ordinal))
            )
        );
    }
}
