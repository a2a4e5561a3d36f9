using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Modules;

/// <summary>
/// Finds and reads the files of a project within <see cref="ProjectLimits"/>. What it leaves out becomes a warning.
/// Paths are relative if the user's was.
/// </summary>
internal sealed class ProjectFiles(string given)
{
    private static readonly HashSet<string> GeneratedFolders = ["build", "bin", "obj", "node_modules", "Pods"];

    private readonly bool isRelative = !Path.IsPathRooted(given);
    private readonly Dictionary<string, List<string>> trees = [];
    private readonly List<Warning> warnings = [];
    private long bytesRead;
    private int entriesSeen;

    public IReadOnlyList<Warning> Warnings => [.. warnings.Distinct()];

    /// <summary>The manifests and build files that were read, from which a merged manifest would be made.</summary>
    public HashSet<string> Inputs { get; } = [];

    public static string NameOf(string folder) =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));

    public string Join(string folder, string path)
    {
        var combined = Path.Combine(folder, path.Replace('\\', '/').Replace('\0', '?'));
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(combined));
        return isRelative ? Path.GetRelativePath(".", full) : full;
    }

    public string Parent(string path) => Join(path, "..");

    /// <summary>The folder and those above it, up to the root of its repository.</summary>
    public IEnumerable<string> Upwards(string folder)
    {
        for (var up = 0; up <= ProjectLimits.Ancestors; up++, folder = Parent(folder))
        {
            yield return folder;
            if (Path.Exists(Join(folder, ".git")) || Parent(folder) == folder)
                break;
        }
    }

    public string? FirstFile(string folder, params IEnumerable<string> names) =>
        names.Select(name => Join(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>The files right in a folder, in order.</summary>
    public List<string> In(string folder) =>
        [.. Entries(folder).OfType<FileInfo>().Select(file => Join(folder, file.Name))];

    public List<string> FoldersIn(string folder) =>
        [.. Entries(folder).OfType<DirectoryInfo>().Select(each => Join(folder, each.Name))];

    /// <summary>
    /// The files under a folder, shallow ones first. Hidden and generated folders are skipped. So are links to folders,
    /// which may lead in a circle.
    /// </summary>
    public List<string> Under(string root)
    {
        if (trees.TryGetValue(root, out var known))
            return known;
        var (found, folders, count) = (new List<string>(), new Queue<string>([root]), 0);
        while (folders.TryDequeue(out var folder))
        {
            foreach (var entry in Entries(folder))
            {
                if (++entriesSeen > ProjectLimits.EntriesInAll)
                {
                    LeaveOut(
                        given,
                        $"the searches met {ProjectLimits.EntriesInAll:N0} entries, and the rest were not seen"
                    );
                    return trees[root] = found;
                }

                if (++count > ProjectLimits.Entries)
                {
                    LeaveOut(
                        root,
                        $"it has more than {ProjectLimits.Entries:N0} entries, and the deepest were not seen"
                    );
                    return trees[root] = found;
                }

                var path = folder == "." ? entry.Name : Path.Combine(folder, entry.Name);
                if (entry is FileInfo)
                    found.Add(path);
                else if (entry.LinkTarget is null && entry.Name[0] != '.' && !GeneratedFolders.Contains(entry.Name))
                    folders.Enqueue(path);
            }
        }

        return trees[root] = found;
    }

    /// <summary>Reads a build file.</summary>
    public string ReadInput(string path)
    {
        Inputs.Add(path);
        return Read(path);
    }

    public Element ReadManifest(string path)
    {
        Inputs.Add(path);
        return LengthOf(path) == 0
            ? throw new InputException(new(path), "the file is empty")
            : ManifestReader.ReadElements(path);
    }

    /// <summary>
    /// Empty if the file is left out. Code is ASCII where it matters, so bytes of a code page do no harm.
    /// </summary>
    public string Read(string path)
    {
        try
        {
            // A pipe or a device has no length, and reading it might never end.
            var length = LengthOf(path);
            if (length == 0)
                return "";
            if (length <= ProjectLimits.FileBytes && (bytesRead += length) > ProjectLimits.TotalBytes)
                return LeaveOut(
                    given,
                    $"its files exceed {ProjectLimits.TotalBytes >> 20} MB, and the rest were not read"
                );
            var bytes = TextFile.ReadBytes(path, ProjectLimits.FileBytes);
            var (encoding, markLength) = TextFile.Detect(bytes);
            return Encoding.GetEncoding(encoding.CodePage).GetString(bytes.AsSpan(markLength));
        }
        catch (Exception e) when (e is InputException or IOException)
        {
            return LeaveOut(path, $"it was not read: {(e as InputException)?.Cause ?? e.Message}");
        }
    }

    public string LeaveOut(string path, string why)
    {
        warnings.Add(new("file-left-out", why, new(path)));
        return "";
    }

    /// <summary>0 for a link that leads nowhere, too.</summary>
    private static long LengthOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return 0;
        }
    }

    private List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            var entries = Directory.Exists(folder) ? new DirectoryInfo(folder).EnumerateFileSystemInfos() : [];
            return [.. entries.Take(ProjectLimits.Entries + 1).OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            LeaveOut(folder, $"it was not searched: {e.Message}");
            return [];
        }
    }
}
