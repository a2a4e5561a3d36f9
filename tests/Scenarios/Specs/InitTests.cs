using ServiceLaunch.Cli;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;
using ServiceLaunch.Tests.Manifests;

namespace ServiceLaunch.Tests.Specs;

public sealed class InitTests : IDisposable
{
    private readonly Shell folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheStarterPasses() => AssertWritesAPassingSpec(folder.PathOf("new/first.yaml"));

    [Theory]
    [InlineData("aapt-utf16-legacy.apk")]
    [InlineData("aapt2-utf8-inherit.xml")]
    public void AStarterFromAManifestPasses(string name) =>
        AssertWritesAPassingSpec(
            folder.PathOf("s.yml"),
            "--manifest",
            Repository.PathOf($"tests/Scenarios/Data/apks/{name}")
        );

    [Fact]
    public void AStarterKeepsTheOptionsThatItsManifestWasReadWith()
    {
        var services =
            "<service android:name='.Sync' android:process='${where}'/><service android:name='.x.Sync' android:isolatedProcess='true'/>";
        var manifest = folder.Write("app/m.xml", Sample.Xml($"<application>{services}</application>", root: ""));
        var path = folder.PathOf("specs/s.yaml");
        AssertWritesAPassingSpec(
            path,
            "--manifest",
            manifest,
            "--package",
            "org.b",
            "--target-sdk",
            "27",
            "--set",
            "where=:far"
        );
        var app = SpecReader.ReadFile(path)[0].Levels[0].Setup.Apps[0];
        Assert.Equal((27, "org.b:far"), (app.TargetSdk, app.Services[0].Process.Text));
    }

    [Fact]
    public void ItNeverOverwrites()
    {
        var path = folder.Write("mine.yaml", "mine");
        AssertRefused("init never overwrites", path);
        Assert.Equal("mine", File.ReadAllText(path));
    }

    [Fact]
    public void NothingIsWrittenForBadArguments()
    {
        var (path, empty) = (folder.PathOf("s.yaml"), folder.Write("m.xml", Sample.WithServices("")));
        AssertRefused("no enabled service", path, "--manifest", empty);
        AssertRefused("need --manifest", path, "--package", "a.b");
        AssertRefused("ends with .yaml or .yml", folder.PathOf("AndroidManifest.xml"));
        AssertRefused("cannot be written", Path.Combine(empty, "s.yaml"));
        Assert.Equal([empty], Directory.GetFileSystemEntries(folder.PathOf("")));
    }

    private static void AssertWritesAPassingSpec(string path, params string[] options)
    {
        var (code, _, error) = Shell.Run(["init", path, .. options]);
        Assert.Equal((0, ""), (code, error));
        Assert.All(SpecText.CheckAll(Assert.Single(SpecReader.ReadFile(path))), SpecText.AssertPassed);
    }

    private static void AssertRefused(string cause, params string[] arguments)
    {
        var (code, _, error) = Shell.Run(["init", .. arguments]);
        Assert.Equal(Tool.BadInput, code);
        Assert.Contains(cause, error);
    }
}
