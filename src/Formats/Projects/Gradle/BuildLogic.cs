using System.Text.RegularExpressions;
using ServiceLaunch.Projects.Code;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// The code of a build's own plugins, helpers and constants, under buildSrc, build-logic and the like.
/// </summary>
internal sealed partial class BuildLogic
{
    private readonly GradleBuild build;
    private readonly List<string> paths;
    private readonly ILookup<string, Statement> byBlock;

    /// <param name="build">The build.</param>
    /// <param name="settings">Its settings, which may include other builds for their plugins.</param>
    public BuildLogic(GradleBuild build, List<Statement> settings)
    {
        var (files, root) = ((this.build = build).Files, build.Root);
        var included = settings
            .Where(each => each.Name == "includeBuild" && each.IsIn("pluginManagement"))
            .SelectMany(each => each.Strings)
            .Where(path => !path.Contains("..", StringComparison.Ordinal) && !path.Contains('$'));
        paths =
        [
            .. files
                .FoldersIn(root)
                .Where(folder => Folder().IsMatch(Path.GetFileName(folder)))
                .Union(included.Select(path => files.Join(root, path)))
                .SelectMany(files.Under)
                .Where(path => Path.GetExtension(path) is ".kt" or ".kts" or ".gradle" or ".groovy" or ".java")
                .Take(ProjectLimits.Modules),
        ];
        Statements = [.. paths.SelectMany(build.Statements)];
        byBlock = Statements.ToLookup(each => each.Path[0]);
    }

    public List<Statement> Statements { get; }

    private List<Statement> Registrations => field ??= Statements.FindAll(each => each.Name == "implementationClass");

    /// <summary>What a Kotlin function at the top of a file does. Empty if there is none of that name.</summary>
    public IEnumerable<Statement> OfFunction(string name) => byBlock[Statement.Function(name)];

    /// <summary>Whether it is a function whose body is an expression, which is not followed.</summary>
    public bool IsOpaque(string name) =>
        byBlock["fun"].Any(each => each.Value.IndexOfOuter("(") is > 0 and var open && each.Value.Has(open - 1, name));

    /// <summary>What a plugin does: a script that is named after it, or a class that is registered for it.</summary>
    public IEnumerable<Statement> OfPlugin(string id)
    {
        if (
            paths.Find(path =>
                Path.GetFileName(path) == $"{id}.gradle.kts" || Path.GetFileName(path) == $"{id}.gradle"
            ) is
            { } script
        )
            return build.Statements(script);
        bool IsFor(Statement registration) =>
            build
                .Statements(registration.Location.File)
                .Exists(each =>
                    each.Path.SequenceEqual([.. registration.Path[..^1], "id"]) && build.PluginIdIn(each) == id
                );
        return Registrations.Find(IsFor)?.Strings.FirstOrDefault() is { } className
            ? byBlock[className.Split('.')[^1]]
            : [];
    }

    [GeneratedRegex("buildSrc|build-?logic|build-?plugin|convention", RegexOptions.IgnoreCase)]
    private static partial Regex Folder();
}
