using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// The names that a module's script can see: its own, its parents', the build's logic and the properties.
/// </summary>
internal sealed class ModuleScope(GradleBuild build, string folder, string script)
{
    /// <summary>Words on the way to a value that do not tell one value from another.</summary>
    private static readonly HashSet<string> Qualifiers =
    [
        "rootProject",
        "project",
        "ext",
        "extra",
        "extraProperties",
        "extensions",
        "providers",
        "gradle",
        "this",
        "parent",
        "properties",
        "buildscript",
        "allprojects",
        "subprojects",
        "INSTANCE",
    ];

    /// <summary>The module's script, with what it applies and calls in their places.</summary>
    public List<Statement> Own => field ??= WithApplied(build.Statements(script), []);

    /// <summary>The scripts of the projects above it, the nearest first, and the settings.</summary>
    public List<Statement> Inherited =>
        field ??= [
            .. build
                .ScriptsAbove(folder)
                .Where(each => each != script)
                .SelectMany(each => WithApplied(build.Statements(each), [])),
        ];

    /// <summary>The statement that a name stands for where <paramref name="use"/> has it.</summary>
    public Statement? Definition(IReadOnlyList<string> path, Statement use, IReadOnlySet<Statement> open)
    {
        var name = Plain(path);
        if (name is [] or [_, "versions", _, ..])
            return null;
        var isQualified = name.Length < path.Count;
        bool Matches(Statement statement) =>
            statement.Name == name[^1]
            && statement.Value.Count > 0
            && !open.Contains(statement)
            && Plain(statement.Path) is var defined
            && defined.AsSpan().EndsWith(name)
            && (
                defined.Length == name.Length
                    ? statement.Defines
                    : name.Length > 1 || (!isQualified && use.Path.AsSpan().StartsWith(statement.Path.AsSpan(..^1)))
            );

        List<Statement>[] places = [build.Statements(use.Location.File), Own, Inherited, build.Logic.Statements];
        return places.Select(statements => statements.FindLast(Matches)).FirstOrDefault(found => found is not null)
            ?? ImportedConstant(name, use);
    }

    /// <summary>The value of <c>project.name</c>, or of a bare <c>name</c> that stands for nothing nearer.</summary>
    public Origin? ModuleName(IReadOnlyList<string> path, Statement use) =>
        path is ["project", "name"]
        || (
            path is ["name"]
            && !use.IsIn("productFlavors")
            && !use.IsIn("buildTypes")
            && !build.Statements(use.Location.File).Exists(each => each is { Path: ["name"], Defines: true })
        )
            ? new(ProjectFiles.NameOf(folder), use.Location)
            : null;

    /// <summary>A value from a version catalog or a properties file, or one of the folders that Gradle names.</summary>
    public Origin? Property(IReadOnlyList<string> path) =>
        Plain(path) switch
        {
            [] => null,
            [var catalog, "versions", .. var alias] when alias.Length > 0 => build
                .Catalog(catalog)
                ?.Version(string.Join('.', alias)),
            ["rootDir" or "settingsDir"] => new(Path.GetFullPath(build.Root), null),
            ["projectDir"] => new(Path.GetFullPath(path[0] == "rootProject" ? build.Root : folder), null),
            [var key] => build.Property(folder, key, isGradleProperty: true),
            ["System" or "flutter", ..] => null,
            [_, var key] => build.Property(folder, key, isGradleProperty: false),
            _ => null,
        };

    private static string[] Plain(IEnumerable<string> path) => [.. path.Where(word => !Qualifiers.Contains(word))];

    /// <summary>After "import Versions.MIN_SDK" a script uses the bare name.</summary>
    private Statement? ImportedConstant(string[] name, Statement use) =>
        build
            .Statements(use.Location.File)
            .Find(each => each.Name == "import" && each.Value is [.., var last] && name is [var only] && last.Is(only))
            is { Value.Count: > 2 } import
            ? build.Logic.Statements.FirstOrDefault(each =>
                each.Defines && each.EndsWith(import.Value[^3].Text, name[0])
            )
            : null;

    /// <summary>The statements, each followed by those of the script, plugin or function that it brings in.</summary>
    private List<Statement> WithApplied(IEnumerable<Statement> statements, HashSet<Statement> seen, int depth = 0)
    {
        var all = new List<Statement>();
        foreach (var statement in statements.Where(each => depth < Input.Limits.Nesting && seen.Add(each)))
        {
            var brought = WithApplied(BroughtBy(statement), seen, depth + 1);
            all.Add(statement);
            all.AddRange(
                statement.IsConditional ? brought.Select(each => each with { IsConditional = true }) : brought
            );
        }

        return all;
    }

    private IEnumerable<Statement> BroughtBy(Statement statement) =>
        statement is { Name: "apply", Value: [{ Text: "from" }, ..] }
            ? build.AppliedScript(statement, folder) is { } applied
                ? build.Statements(applied)
                : []
            : statement.AppliesPlugin
                ? build.Logic.OfPlugin(build.PluginIdIn(statement))
                : statement.Defines
                    ? []
                    : build.Logic.OfFunction(statement.Name);
}
