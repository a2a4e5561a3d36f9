using ServiceLaunch.Input;

namespace ServiceLaunch.Tests.Projects;

public sealed class DotNetTests
{
    private const string Maui = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFrameworks>net9.0-ios;net9.0-android</TargetFrameworks>
            <OutputType>Exe</OutputType>
            <ApplicationId Condition="'$(Configuration)' == 'Release' and $(TargetFramework.Contains('-android'))">$(Company).app</ApplicationId>
            <ApplicationId Condition="'$(Configuration)' == 'Debug'">com.debug</ApplicationId>
            <SupportedOSPlatformVersion Condition="$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)')) == 'android'">26.0</SupportedOSPlatformVersion>
            <SupportedOSPlatformVersion Condition="$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)')) == 'ios'">15.0</SupportedOSPlatformVersion>
          </PropertyGroup>
          <ItemGroup><ProjectReference Include="..\Lib\Lib.csproj" /></ItemGroup>
        </Project>
        """;

    [Fact]
    public void The_project_file_gives_the_package_and_the_levels()
    {
        using var tree = With("");
        var manifest = tree.Read().Manifest;
        Assert.Equal(("com.firm.app", 26, 35), (manifest.Package.Text, manifest.MinSdk, manifest.TargetSdk));
        Assert.Equal("App/App.csproj:7", tree.Short(manifest.Origins["minSdk"].Source));

        tree.Write(
            "App/Platforms/Android/AndroidManifest.xml",
            "<manifest package='com.own'><uses-sdk android:minSdkVersion='28' android:targetSdkVersion='34'/></manifest>"
        );
        manifest = tree.Read().Manifest;
        Assert.Equal(("com.own", 28, 34), (manifest.Package.Text, manifest.MinSdk, manifest.TargetSdk));
    }

    [Fact]
    public void Attributes_declare_services_receivers_and_permissions()
    {
        using var tree = With(
            """
            [assembly: UsesPermission(Android.Manifest.Permission.ForegroundServiceDataSync)]
            namespace Firm.Work;
            // [Service] class Gone {}
            [Android.App.Service(Exported = true, Process = Names.Remote,
                ForegroundServiceType = ForegroundService.TypeDataSync | global::Android.Content.PM.ForegroundService.TypeLocation)]
            [IntentFilter([Run, "B"], Categories = new[] { "C" })]
            public sealed partial class Sync : Service { const string Run = Names.Prefix + nameof(Run); }
            [Service(Permission = Manifest.Permission.BindJobService), Register("com/firm/Job")] class Job : JobService {}
            [Service] public abstract class Base : Service {}
            [BroadcastReceiver(Name = "com.firm.Boot")][IntentFilter(new[] { Intent.ActionBootCompleted })] class Boot {}
            static class Names { class Inner { } public const string Remote = ":remote"; public const string Prefix = "firm."; }
            """
        );
        var manifest = tree.Read().Manifest;
        var (sync, job) = (manifest.Services[0], manifest.Services[1]);
        Assert.Equal(["Firm.Work.Sync", "com.firm.Job"], manifest.Services.Select(each => each.ClassName));
        Assert.Equal(
            (true, "com.firm.app:remote", ForegroundTypes.DataSync | ForegroundTypes.Location),
            (sync.Exported, sync.Process.Text, sync.ForegroundTypes)
        );
        Assert.Equal(["firm.Run", "B"], sync.Actions);
        Assert.Equal("android.permission.BIND_JOB_SERVICE", job.Permission);
        Assert.Equal("Lib/Code.cs:4", tree.Short($"{manifest.LocationOf(sync)}"));
        Assert.True(Assert.Single(manifest.Receivers).HearsBoot);
        Assert.Equal(["android.permission.FOREGROUND_SERVICE_DATA_SYNC"], manifest.App.Permissions);
    }

    [Fact]
    public void A_constant_that_is_not_known_is_unresolved()
    {
        using var tree = With("namespace A.B { [Service(Permission = Sdk.Guard)] class S {} }");
        Assert.Equal("${Sdk.Guard}", Assert.Single(tree.Read().Manifest.Unresolved).Reference);
    }

    [Theory]
    [InlineData("DEBUG", "Other")]
    [InlineData("ANDROID && !DEBUG // a remark", "First")]
    [InlineData("IOS || (__ANDROID_26__ && NET8_0_OR_GREATER)", "First")]
    [InlineData("OWN == false", "Other")]
    public void Only_what_a_release_compiles_is_declared(string condition, string service)
    {
        using var tree = With(
            $"""
            #define OWN
            namespace A;
            #if {condition}
            [Service] class First;
            #elif IOS
              #if true
              [Service] class Nested;
              #endif
            #else
            [Service] class Other;
            #endif
            """
        );
        Assert.Equal($"A.{service}", Assert.Single(tree.Read().Manifest.Services).ClassName);
    }

    [Fact]
    public void The_files_of_a_shared_project_are_found_from_its_own_folder()
    {
        using var tree = new Tree(
            ("App/App.csproj", Xamarin("<Import Project='..\\Common\\Common.projitems'/><PropertyGroup/>")),
            ("App/Properties/AndroidManifest.xml", "<manifest package='com.a'/>"),
            (
                "Common/Common.projitems",
                "<Project><ItemGroup><Compile Include='$(MSBuildThisFileDirectory)Work\\S.cs'/></ItemGroup></Project>"
            ),
            ("Common/Work/S.cs", "namespace A { [Service] class S {} }")
        );
        Assert.Equal("A.S", Assert.Single(tree.Read().Manifest.Services).ClassName);
    }

    [Fact]
    public void A_manifest_that_a_build_copies_into_place_and_fills_in_is_read_and_proves_no_permission_missing()
    {
        using var tree = new Tree(
            ("App/App.csproj", Xamarin("")),
            ("App/Manifests/AndroidManifest_debug.xml", "<manifest package='com.debug'/>"),
            (
                "App/Manifests/AndroidManifest_light.xml",
                "<manifest><uses-sdk android:targetSdkVersion='9'/></manifest>"
            ),
            (
                "App/Manifests/AndroidManifest_net.xml",
                "<manifest package='PACKAGE'><uses-sdk android:targetSdkVersion='33'/></manifest>"
            )
        );
        var manifest = tree.Read().Manifest;
        Assert.Equal(("Firm.Droid", 33), (manifest.Package.Text, manifest.TargetSdk));
        Assert.Equal("the manifest of the app itself was not seen", manifest.UnseenPermissions);
    }

    [Theory]
    [InlineData("<Reference Include='Mono.Android'/><PackageReference Include='System.Memory'/>", null)]
    [InlineData("<Reference Include='Jobs, Version=1.0'/>", "Jobs")]
    [InlineData("<AndroidLibrary Include='jobs.aar'/>", "jobs.aar")]
    [InlineData("<ProjectReference Include='Gone.csproj'/>", "Gone.csproj")]
    public void A_library_that_may_ask_for_permissions_is_named_even_behind_a_portable_project(
        string items,
        string? library
    )
    {
        using var tree = With("");
        tree.Write("Lib/Lib.csproj", $"<Project><ItemGroup>{items}</ItemGroup></Project>");
        Assert.Equal(library, tree.Read().UnseenLibraries.SingleOrDefault());
    }

    [Fact]
    public void A_library_needs_no_manifest()
    {
        using var tree = With("namespace A.B { [Service] class S {} }");
        var manifest = tree.Read("Lib", new() { Package = "com.lib" }).Manifest;
        Assert.Equal("A.B.S", Assert.Single(manifest.Services).ClassName);
    }

    [Fact]
    public void A_broken_project_file_is_refused_with_its_place()
    {
        using var tree = With("");
        tree.Write("App/App.csproj", "<Project>\n<PropertyGroup></Project>");
        Assert.StartsWith(
            "App/App.csproj:2:",
            tree.Short(Assert.Throws<InputException>(() => tree.Read("App/App.csproj")).Message)
        );
        Assert.Contains("not well-formed XML", Assert.Throws<InputException>(() => tree.Read()).Message);
    }

    private static string Xamarin(string imports) =>
        $"""
            <Project>
              <PropertyGroup><AndroidApplication>true</AndroidApplication><RootNamespace>Firm.Droid</RootNamespace></PropertyGroup>
              {imports}
            </Project>
            """;

    private static Tree With(string code) =>
        new(
            ("Directory.Build.props", "<Project><PropertyGroup><Company>com.firm</Company></PropertyGroup></Project>"),
            ("App/App.csproj", Maui),
            (
                "Lib/Lib.csproj",
                "<Project><PropertyGroup><TargetFramework>net9.0-android</TargetFramework></PropertyGroup></Project>"
            ),
            ("Lib/Code.cs", code),
            ("Lib/obj/Old.cs", "[Service] class Generated {}")
        );
}
