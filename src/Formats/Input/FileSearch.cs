using System.IO.Enumeration;

namespace ServiceLaunch.Input;

/// <summary>
/// Finds the files that paths stand for: a file is itself, a folder is the wanted files below it, and a wildcard is
/// what it matches. Nothing is passed over in silence.
/// </summary>
internal sealed class FileSearch
{
    private readonly HashSet<string> visited = [];
    private readonly string kind;
    private readonly Func<string, bool> isWanted;
    private readonly Func<string, bool> seemsMeant;

    private FileSearch(string kind, Func<string, bool> isWanted, Func<string, bool> seemsMeant) =>
        (this.kind, this.isWanted, this.seemsMeant) = (kind, isWanted, seemsMeant);

    /// <summary>Each once, in order. One that was named need not exist, so that its reader reports it.</summary>
    public List<string> Files { get; } = [];

    /// <summary>Folders that cannot be read or hold nothing, and wildcards that match nothing.</summary>
    public List<string> Errors { get; } = [];

    /// <summary>The files that were left out.</summary>
    public List<Warning> Warnings { get; } = [];

    /// <param name="paths">As the user typed them.</param>
    /// <param name="kind">For messages: ".yaml or .yml file".</param>
    /// <param name="isWanted">Whether a file in a folder is taken, by its name.</param>
    /// <param name="seemsMeant">
    /// Whether a file that is hidden or not wanted is worth a warning. By default, a hidden one that is wanted is.
    /// </param>
    public static FileSearch Expand(
        IEnumerable<string> paths,
        string kind,
        Func<string, bool> isWanted,
        Func<string, bool>? seemsMeant = null
    )
    {
        var search = new FileSearch(kind, isWanted, seemsMeant ?? isWanted);
        foreach (var path in paths)
            search.Add(path);
        var taken = search.Files.Select(Identity).ToHashSet();
        search.Warnings.RemoveAll(warning => !taken.Add(Identity(warning.Location!.Value.File)));
        var files = search.Files.DistinctBy(Identity).ToList();
        search.Files.Clear();
        search.Files.AddRange(files);
        return search;
    }

    /// <summary>A path with Windows' separators finds its file elsewhere too.</summary>
    public static string Normalise(string path) =>
        !Path.Exists(path) && path.Replace('\\', '/') is var other && (Path.Exists(other) || HasWildcard(other))
            ? other
            : path;

    private static bool HasWildcard(string path) => path.AsSpan().ContainsAny('*', '?');

    private static string Identity(string path) => path.Length == 0 ? path : Path.GetFullPath(path);

    private static bool IsHidden(string path) =>
        Path.GetFileName(path).StartsWith('.')
        || (OperatingSystem.IsWindows() && File.GetAttributes(path).HasFlag(FileAttributes.Hidden));

    private void Add(string typed)
    {
        var path = Normalise(typed);
        var (files, errors) = (Files.Count, Errors.Count);
        visited.Clear();
        if (Directory.Exists(path))
            Walk(path, isHidden: false);
        else if (Path.Exists(path) || !HasWildcard(path))
            Files.Add(path);
        else
            foreach (var match in Matches(path))
                Take(match, isHidden: false);

        Files.Sort(files, Files.Count - files, StringComparer.Ordinal);
        if (Files.Count == files && Errors.Count == errors)
            Errors.Add(
                Directory.Exists(path)
                    ? $"{typed}: there is no {kind} in this folder"
                    : $"{typed}: no {kind} matches this"
            );
    }

    /// <summary>cmd and PowerShell leave wildcards to the program. "**" is any number of folders.</summary>
    private List<string> Matches(string pattern)
    {
        if (!HasWildcard(pattern))
            return pattern.Length == 0 || Path.Exists(pattern) ? [pattern] : [];
        pattern = Path.TrimEndingDirectorySeparator(pattern);
        var name = Path.GetFileName(pattern);
        var folders = Matches(Path.GetDirectoryName(pattern) ?? "").Where(path => path == "" || Directory.Exists(path));
        return name == "**"
            ? [.. folders.SelectMany(WithAllBelow)]
            : [.. folders.SelectMany(Entries).Where(entry => Fits(name, entry))];
    }

    private static bool Fits(string pattern, string entry) =>
        FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(entry), OperatingSystem.IsWindows())
        && (pattern.StartsWith('.') || !IsHidden(entry));

    private IEnumerable<string> WithAllBelow(string folder) =>
        Entries(folder)
            .Where(entry => Directory.Exists(entry) && !IsHidden(entry) && new FileInfo(entry).LinkTarget is null)
            .SelectMany(WithAllBelow)
            .Prepend(folder);

    private void Walk(string folder, bool isHidden)
    {
        // A link may lead back to a folder above it.
        if (!visited.Add((isHidden ? "hidden " : "") + RealPath.Of(folder == "" ? "." : folder)))
            return;
        var errors = Errors.Count;
        foreach (var entry in Entries(folder).Where(entry => Path.GetFileName(entry) != ".git"))
            Take(entry, isHidden || IsHidden(entry));

        // Nothing in a hidden folder would have been read anyway.
        if (isHidden)
            Errors.RemoveRange(errors, Errors.Count - errors);
    }

    private void Take(string entry, bool isHidden)
    {
        if (entry == "" || Directory.Exists(entry))
            Walk(entry, isHidden);
        else if (isWanted(entry) && !isHidden)
            Files.Add(entry);
        else if (seemsMeant(entry))
            LeaveOut(entry, isHidden ? "hidden, or in a hidden folder" : $"not a {kind}");
    }

    private void LeaveOut(string file, string reason) =>
        Warnings.Add(
            new("file-left-out", $"this was left out because it is {reason}; name it to have it read", new(file))
        );

    private List<string> Entries(string folder)
    {
        try
        {
            return
            [
                .. Directory
                    .GetFileSystemEntries(folder == "" ? "." : folder)
                    .Select(entry => Path.Combine(folder, Path.GetFileName(entry)))
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Errors.Add($"{folder}: this folder cannot be read: {e.Message}");
            return [];
        }
    }
}
