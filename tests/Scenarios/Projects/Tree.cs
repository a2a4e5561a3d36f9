using ServiceLaunch.Manifests;
using ServiceLaunch.Projects;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Projects;

/// <summary>A small repository in a temporary folder.</summary>
internal sealed class Tree : IDisposable
{
    public const string MainManifest = "app/src/main/AndroidManifest.xml";

    private readonly Shell shell = new();

    public Tree(params (string Path, string Text)[] files)
    {
        // Nothing above the root of a repository is read.
        Write(".git", "");
        foreach (var (path, text) in files)
            Write(path, text);
    }

    public string Root => shell.PathOf("");

    /// <summary>A Gradle build with one app, whose script has these lines in <c>defaultConfig</c>.</summary>
    public static Tree Gradle(string config, string manifest, params (string Path, string Text)[] others) =>
        new([
            ("settings.gradle", "include ':app'"),
            ("app/build.gradle", AppScript(config)),
            (MainManifest, manifest),
            .. others,
        ]);

    public static string AppScript(string config = "", string rest = "") =>
        $"plugins {{ id 'com.android.application' }}\nandroid {{\n  namespace 'com.a'\n  defaultConfig {{\n{config}\n  }}\n}}\n{rest}";

    /// <summary>The components start on line 2.</summary>
    public static string Manifest(string components = "", params IEnumerable<string> permissions) =>
        $"<manifest><application>\n{components}\n</application>{string.Concat(permissions.Select(name => $"<uses-permission android:name='android.permission.{name}'/>"))}</manifest>";

    public string PathOf(string path) => shell.PathOf(path);

    public string Write(string path, string text) => shell.Write(path, text);

    public Project Read(string path = "", ManifestOptions? options = null) =>
        ProjectReader.Read(PathOf(path), options ?? new());

    /// <summary>Explores to a small depth, which is enough for every finding that the tests look for.</summary>
    public Shell.Ran Explore(params string[] args) => Shell.Run(["explore", Root, "--depth", "2", .. args]);

    /// <summary>The text with paths relative to the root.</summary>
    public string Short(string text) =>
        text.Replace(Path.TrimEndingDirectorySeparator(Root) + Path.DirectorySeparatorChar, "").Replace('\\', '/');

    public void Dispose() => shell.Dispose();
}
