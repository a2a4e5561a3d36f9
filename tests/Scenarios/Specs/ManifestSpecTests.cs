using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Specs whose apps come from manifests and from projects.</summary>
public sealed class ManifestSpecTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Apps_with_one_shared_user_id_have_one_uid()
    {
        Write("a.xml", Manifest("package='com.a' android:sharedUserId='com.family'"));
        Write("b.xml", Manifest("package='com.b'"));
        Write("c.xml", Manifest("package='com.c' android:sharedUserId='com.family'"));

        var apps = AppsOf("manifest: a.xml\napps: { com.b: { manifest: b.xml }, com.c: { manifest: c.xml } }");

        Assert.Equal([10001, 10002, 10001], apps.Select(app => app.Uid));
    }

    [Fact]
    public void A_folder_is_read_as_a_project()
    {
        Write(
            "app/build.gradle",
            "plugins { id 'com.android.application' }\nandroid { namespace 'com.a'\ndefaultConfig { targetSdk 33 } }"
        );
        Write("app/src/main/AndroidManifest.xml", Manifest(""));

        var app = Assert.Single(AppsOf("manifest: app"));

        Assert.Equal(
            ("com.a", 33, "com.a.Sync"),
            (app.Package.Text, app.TargetSdk, Assert.Single(app.Services).ClassName)
        );
    }

    private static string Manifest(string attributes) =>
        $"""
            <manifest xmlns:android='http://schemas.android.com/apk/res/android' {attributes}>
              <application><service android:name='.Sync' /></application>
            </manifest>
            """;

    private IReadOnlyList<AppInfo> AppsOf(string keys) =>
        SpecReader.ReadFile(Write("spec.yaml", $"api: 34\n{keys}\nsteps: [settle]"))[0].Levels[0].Setup.Apps;

    private string Write(string name, string text)
    {
        var path = Path.Combine(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }
}
