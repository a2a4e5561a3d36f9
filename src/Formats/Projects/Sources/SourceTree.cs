using System.Text.RegularExpressions;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Sources;

/// <summary>The source files of an app, without its tests, and the classes that they declare.</summary>
internal sealed partial class SourceTree
{
    private const int MostAncestors = 6;

    /// <summary>Android's own. A class of the app with such a name is not the one that is extended.</summary>
    private static readonly string[] Roots = ["Service", "BroadcastReceiver"];

    private readonly ILookup<string, SourceFile> byClass;

    public SourceTree(ProjectFiles files, IReadOnlyList<string> folders)
    {
        var tokenized = 0L;
        bool MayTokenize(string text)
        {
            if ((tokenized += text.Length) > ProjectLimits.TokenizedChars)
                files.LeaveOut(
                    folders[0],
                    $"more than {ProjectLimits.TokenizedChars >> 20} MB of source mention services, "
                        + "and the rest gave no hints"
                );
            return tokenized <= ProjectLimits.TokenizedChars;
        }

        Files =
        [
            .. folders
                .SelectMany(folder => files.Under(folder).Where(path => IsSource(Path.GetRelativePath(folder, path))))
                .Distinct()
                .Select(path => new SourceFile(path, files.Read(path), MayTokenize)),
        ];
        byClass = Files
            .SelectMany(file =>
                ClassName().Matches(file.Text).Select(match => (Name: match.Groups[1].Value, File: file))
            )
            .Distinct()
            .ToLookup(each => each.Name, each => each.File);
    }

    public IReadOnlyList<SourceFile> Files { get; }

    public static string SimpleName(string className) => className[(className.LastIndexOfAny(['.', '$']) + 1)..];

    /// <summary>
    /// A class and those that it extends, as far as the source has them. C# may spread one over files.
    /// </summary>
    public List<SourceClass> Lineage(string className)
    {
        var package = className[..Math.Max(0, className.LastIndexOf('.'))];
        var lineage = Declarations(SimpleName(className))
            .Where(each => each.File.Text.Contains(package, StringComparison.Ordinal))
            .ToList();
        for (var i = 0; i < lineage.Count && i < MostAncestors; i++)
        {
            if (lineage[i].Base is { } name && !Roots.Contains(name))
                lineage.AddRange([
                    .. Declarations(name)
                        .Except(lineage)
                        .OrderByDescending(each => IsImported(each, name, lineage[i].File))
                        .Take(1),
                ]);
        }

        return lineage;
    }

    /// <summary>
    /// Of several classes with one name, an import tells which is meant, by the folder that it is in.
    /// </summary>
    private static bool IsImported(SourceClass candidate, string name, SourceFile user)
    {
        var folders = Path.GetFullPath(candidate.File.Path).Split(Path.DirectorySeparatorChar).SkipLast(1);
        return user.Text.Contains($"{string.Join('.', folders.TakeLast(2))}.{name}", StringComparison.Ordinal);
    }

    private static bool IsSource(string path) =>
        Path.GetExtension(path) is ".kt" or ".java" or ".cs" && !TestFolder().IsMatch(path);

    [GeneratedRegex(@"\bclass\s+(\w+)")]
    private static partial Regex ClassName();

    [GeneratedRegex(@"(\A|[/\\])(tests?|androidTest)[/\\]", RegexOptions.IgnoreCase)]
    private static partial Regex TestFolder();

    private IEnumerable<SourceClass> Declarations(string name) =>
        byClass[name].Select(file => file.Class(name)).OfType<SourceClass>();
}
