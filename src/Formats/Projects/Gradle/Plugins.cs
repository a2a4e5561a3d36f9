using System.Text.Json;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// The Android modules that Flutter and React Native link into an app without its scripts naming them. They are there
/// only after the app's packages have been fetched.
/// </summary>
internal static class Plugins
{
    /// <summary>
    /// What the app is made with, or null if it is a plain Gradle build. Its own files lie above the build.
    /// </summary>
    public static string? FrameworkOf(GradleBuild build, IEnumerable<Statement> script)
    {
        var words = script.SelectMany(each => each.Value).Select(token => token.Text).ToList();
        bool Has(string file, string word) =>
            build.Files.FirstFile(build.Root, $"../{file}") is not null
            && words.Exists(each => each.Contains(word, StringComparison.OrdinalIgnoreCase));
        return Has("pubspec.yaml", "flutter") ? "Flutter"
            : Has("package.json", "react") ? "React Native"
            : null;
    }

    public static IEnumerable<string> Folders(GradleBuild build, string framework) =>
        framework == "Flutter"
            ? OfFlutter(build.Files, build.Files.Parent(build.Root))
            : OfReactNative(build.Files, build.Files.Parent(build.Root));

    /// <summary>"flutter pub get" writes the list.</summary>
    private static IEnumerable<string> OfFlutter(ProjectFiles files, string app) =>
        Read(files, files.Join(app, ".flutter-plugins-dependencies"), "plugins", "android")
            is { ValueKind: JsonValueKind.Array } plugins
            ? plugins
                .EnumerateArray()
                .Select(plugin => Member(plugin, "path"))
                .Where(path => path?.ValueKind == JsonValueKind.String)
                .Select(path => files.Join(files.Join(app, path!.Value.GetString()!), "android"))
            : [];

    /// <summary>A dependency is installed in a node_modules, or lies beside the app in a workspace.</summary>
    private static IEnumerable<string> OfReactNative(ProjectFiles files, string app) =>
        Read(files, files.Join(app, "package.json"), "dependencies") is { ValueKind: JsonValueKind.Object } dependencies
            ? dependencies.EnumerateObject().Select(each => FolderOfPackage(files, app, each.Name)).OfType<string>()
            : [];

    private static string? FolderOfPackage(ProjectFiles files, string app, string name)
    {
        var sibling = files.Join(app, $"../{name.Split('/')[^1]}");
        var places = files.Upwards(app).Select(folder => files.Join(folder, $"node_modules/{name}"));
        if (Read(files, files.Join(sibling, "package.json"), "name")?.ToString() == name)
            places = places.Append(sibling);
        return places.Select(folder => files.Join(folder, "android")).FirstOrDefault(Directory.Exists);
    }

    private static JsonElement? Read(ProjectFiles files, string path, params string[] members)
    {
        if (!File.Exists(path))
            return null;
        try
        {
            using var document = JsonDocument.Parse(files.ReadInput(path));
            return members.Aggregate((JsonElement?)document.RootElement, Member)?.Clone();
        }
        catch (JsonException e)
        {
            files.LeaveOut(path, $"it is not valid JSON: {e.Message}");
            return null;
        }
    }

    private static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } map && map.TryGetProperty(name, out var value) ? value : null;
}
