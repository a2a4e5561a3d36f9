using System.Text.RegularExpressions;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>A Gradle build: the files that all its modules share, each read once, and where the modules are.</summary>
internal sealed partial class GradleBuild(ProjectFiles files, string root)
{
    private static readonly string[] SettingsNames = ["settings.gradle.kts", "settings.gradle"];

    private readonly Dictionary<string, List<Statement>> scripts = [];
    private readonly Dictionary<string, Dictionary<string, Origin>> properties = [];
    private readonly Dictionary<string, VersionCatalog?> catalogs = [];
    private readonly Dictionary<string, GradleModule?> modules = [];

    public string Root => root;

    public ProjectFiles Files => files;

    /// <summary>The build's own plugins.</summary>
    public BuildLogic Logic => field ??= new(this, Settings is { } settings ? Statements(settings) : []);

    /// <summary>The major version of Android's Gradle plugin, if it is stated plainly.</summary>
    public int? PluginMajorVersion =>
        (
            Catalog("libs")?.PluginVersion
            ?? ScriptsAbove(root)
                .SelectMany(Statements)
                .Select(PluginVersionIn)
                .FirstOrDefault(each => each is not null)
        )
            is { } version
        && int.TryParse(version.Split('.')[0], out var major)
            ? major
            : null;

    /// <summary>Each folder with a script, but for those of a build that is nested in this one.</summary>
    public List<GradleModule> Modules =>
        field ??= [
            .. Folders
                .Take(ProjectLimits.Modules)
                .Where(folder => RootOf(files, folder) == root)
                .Select(ModuleIn)
                .OfType<GradleModule>(),
        ];

    private List<string> Folders => field ??= [.. files.Under(root).Where(IsScript).Select(files.Parent).Distinct()];

    private ILookup<string, string> FoldersByPath =>
        field ??= Folders.ToLookup(each => Letters(Path.GetRelativePath(root, each)));

    private ILookup<string, string> FoldersByName =>
        field ??= Folders.ToLookup(each => Letters(ProjectFiles.NameOf(each)));

    private string? Settings { get; } = files.FirstFile(root, SettingsNames);

    /// <summary>The nearest folder with settings, or else the topmost of those in a row that have a script.</summary>
    public static string RootOf(ProjectFiles files, string folder) =>
        files.Upwards(folder).FirstOrDefault(each => files.FirstFile(each, SettingsNames) is not null)
        ?? files.Upwards(folder).TakeWhile(each => ScriptIn(files, each) is not null).LastOrDefault()
        ?? folder;

    /// <summary>Some builds name each script after its folder.</summary>
    public static string? ScriptIn(ProjectFiles files, string folder) =>
        files.FirstFile(
            folder,
            "build.gradle.kts",
            "build.gradle",
            $"{ProjectFiles.NameOf(folder)}.gradle.kts",
            $"{ProjectFiles.NameOf(folder)}.gradle"
        );

    public static bool IsScript(string path) =>
        path.EndsWith(".gradle", StringComparison.Ordinal) || path.EndsWith(".gradle.kts", StringComparison.Ordinal);

    public List<Statement> Statements(string path) =>
        scripts.TryGetValue(path, out var known)
            ? known
            : scripts[path] = ScriptParser.Parse(files.ReadInput(path), path);

    public IEnumerable<string> ScriptsAbove(string folder) =>
        files
            .Upwards(folder)
            .TakeWhile(each => each != root)
            .Append(root)
            .Select(each => ScriptIn(files, each))
            .Append(Settings)
            .OfType<string>();

    public GradleModule? ModuleIn(string folder) =>
        modules.TryGetValue(folder, out var known)
            ? known
            : modules[folder] = ScriptIn(files, folder) is { } script ? new(this, folder, script) : null;

    /// <summary>The module with a path such as ":core:net", or "core.net" as a type-safe accessor has it.</summary>
    public GradleModule? ModuleNamed(string path)
    {
        var moved = Settings is { } settings
            ? Statements(settings)
                .FindLast(each =>
                    each.Name == "projectDir" && each.Path.Length > 1 && Letters(each.Path[^2]) == Letters(path)
                )
            : null;
        if (moved is not null && Evaluator.Evaluate(moved, new(this, root, Settings!)).Value is { } stated)
            return ModuleIn(files.Join(root, stated));
        if (ModuleIn(files.Join(root, path.TrimStart(':').Replace(':', '/'))) is { } usual)
            return usual;
        var folder = FoldersByPath[Letters(path)]
            .Concat(FoldersByName[Letters(path.Split(':', '.')[^1])])
            .FirstOrDefault();
        return folder is null ? null : ModuleIn(folder);
    }

    public VersionCatalog? Catalog(string name)
    {
        if (catalogs.TryGetValue(name, out var known))
            return known;
        var declared = (Settings is { } settings ? Statements(settings) : [])
            .Where(each => each.EndsWith(name, "from"))
            .SelectMany(each => each.Strings);
        var path = files.FirstFile(
            root,
            declared
                .Append($"gradle/{name}.versions.toml")
                .Where(each => each.EndsWith(".toml", StringComparison.Ordinal))
        );
        return catalogs[name] = path is null ? null : new(files.ReadInput(path), path);
    }

    /// <summary>
    /// A script may load any properties file by itself. Those that seem to hold keys are never opened.
    /// </summary>
    public Origin? Property(string folder, string key, bool isGradleProperty) =>
        new[] { folder, root }
            .SelectMany(files.In)
            .Where(path =>
                isGradleProperty
                    ? Path.GetFileName(path) == "gradle.properties"
                    : Path.GetExtension(path) == ".properties" && !Secrets().IsMatch(Path.GetFileName(path))
            )
            .Select(path =>
                (
                    properties.TryGetValue(path, out var known)
                        ? known
                        : properties[path] = PropertiesFile.Parse(files.ReadInput(path), path)
                ).GetValueOrDefault(key)
            )
            .FirstOrDefault(value => value is not null);

    /// <summary>The id of the plugin that a statement names, in a string or by its alias in a catalog.</summary>
    public string PluginIdIn(Statement statement)
    {
        if (statement.Strings.FirstOrDefault() is { } literal && !statement.Value.Any(token => token.Is("findPlugin")))
            return literal;
        var words = statement.Value.Where(token => token.IsWord || token.IsString).Select(token => token.Text).ToList();
        var at = words.FindIndex(word => word is "plugins" or "findPlugin");
        var alias = string.Join(
            '.',
            words
                .Skip(at + 1)
                .TakeWhile(word => word is not ("get" or "asProvider" or "pluginId" or "getPluginId" or "version"))
        );
        return (at > 0 ? Catalog(words[at - 1])?.PluginId(alias) : null) ?? (alias == "" ? statement.Name : alias);
    }

    /// <summary>The file that an "apply from" names, if it is in the project.</summary>
    public string? AppliedScript(Statement apply, string folder) =>
        apply.Strings.LastOrDefault() is { } written && IsScript(written)
            ? new[] { folder, files.Parent(apply.Location.File), root }
                .Select(each => files.FirstFile(each, LeadingFolder().Replace(written, "")))
                .FirstOrDefault(path => path is not null)
            : null;

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex(@"\A(\$\{[^}]*\}|\$[\w.]+)?/")]
    private static partial Regex LeadingFolder();

    [GeneratedRegex("key|sign|secret", RegexOptions.IgnoreCase)]
    private static partial Regex Secrets();

    private static string? PluginVersionIn(Statement statement) =>
        statement.Strings.ToList() switch
        {
            ["com.android.application", var version] => version,
            [var classpath] when classpath.StartsWith("com.android.tools.build:gradle:", StringComparison.Ordinal) =>
                classpath.Split(':')[^1],
            _ => null,
        };
}
