using System.Text;
using ServiceLaunch.Input;

namespace ServiceLaunch.Output;

/// <summary>
/// The one place where files are written. A file appears whole or not at all, and replaces neither an input of the run
/// nor a file of another kind. Every failure is an <see cref="InputException"/>.
/// </summary>
internal static class SafeFile
{
    public static void Write(OutputFile file) => Attempt(file.Path, () =>
        {
            var bytes = Encoding.UTF8.GetBytes(file.Text);
            if (IsOpenStream(file.Path))
            {
                WriteInPlace(file.Path, bytes);
                return;
            }

            var target = RealPath.Of(file.Path);
            if (Holds(target, bytes) && InputAt(target) is null)
                return;
            Guard(file.Path, target, file.Kind);

            // A device or a pipe looks like an empty file, and a rename would remove it.
            if (new FileInfo(target) is { Exists: true, Length: 0 })
                WriteInPlace(target, bytes);
            else
                WriteBesideAndRename(target, bytes);
        });

    /// <summary>Refuses a path that <see cref="Write"/> would refuse, so that a long run need not come first.</summary>
    public static void RequireReplaceable(string path, FileKind kind) => Attempt(path, () =>
        {
            if (!IsOpenStream(path) && File.Exists(path))
                Guard(path, RealPath.Of(path), kind);
        });

    /// <summary>
    /// Specs to write, each with -2, -3 and so on in its name if another of them, or a file with other text, has it.
    /// </summary>
    public static List<OutputFile> Specs(IEnumerable<(string Path, string Text)> specs)
    {
        var (files, taken) = (new List<OutputFile>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (var (wanted, text) in specs)
        {
            var (path, bytes) = (wanted, Encoding.UTF8.GetBytes(text));
            for (var number = 2; !taken.Add(path) || (Path.Exists(path) && !Holds(path, bytes)); number++)
                path = $"{Path.ChangeExtension(wanted, null)}-{number}{Path.GetExtension(wanted)}";
            files.Add(new(path, text, FileKind.Spec));
        }

        return files;
    }

    private static void Attempt(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new(path), $"cannot be written: {e.Message}");
        }
    }

    private static bool IsOpenStream(string path) =>
        path is "/dev/stdout" or "/dev/stderr"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    private static void Guard(string path, string target, FileKind kind)
    {
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw new InputException(new(path), "this is a folder, where a file is needed");
        if (InputAt(target) is not null)
            throw new InputException(
                new(path),
                "this is an input of the run, so it is not replaced; give another name"
            );
        if (new FileInfo(target) is { Exists: true, Length: > 0 } && !IsBlankOr(kind, target))
            throw new InputException(
                new(path),
                $"this exists and is not {kind.Name}, so it is not replaced; give another name, or remove it"
            );
    }

    private static bool IsBlankOr(FileKind kind, string path)
    {
        using var reader = new StreamReader(path);
        var buffer = new char[FileKind.StartLength];
        var start = new string(buffer, 0, reader.ReadBlock(buffer));
        return (reader.EndOfStream && string.IsNullOrWhiteSpace(start)) || kind.Recognises(start);
    }

    private static string? InputAt(string target) =>
        !File.Exists(target)
            ? null
            : InputFiles.Paths.Select(RealPath.Of).FirstOrDefault(input => input == target || AreTwins(input, target));

    /// <summary>
    /// .NET does not tell a file's identity. A hard link, or a name in another case, has the same times and bytes.
    /// </summary>
    private static bool AreTwins(string one, string other)
    {
        var (first, second) = (new FileInfo(one), new FileInfo(other));
        return first.Exists
            && (first.Length, first.LastWriteTimeUtc, first.CreationTimeUtc)
                == (second.Length, second.LastWriteTimeUtc, second.CreationTimeUtc)
            && (first.Length == 0 || Holds(one, File.ReadAllBytes(other)));
    }

    private static bool Holds(string path, byte[] bytes)
    {
        try
        {
            return new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 } file
                && file.Length == bytes.Length
                && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void WriteInPlace(string path, byte[] bytes)
    {
        using var stream = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        var before = stream.CanSeek ? stream.Length : 0;
        try
        {
            stream.Write(bytes);
        }
        catch (Exception e) when (e is IOException or ArgumentException && stream.CanSeek && stream.Length > before)
        {
            stream.SetLength(before);
            throw;
        }
    }

    private static void WriteBesideAndRename(string target, byte[] bytes)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        var draft = Path.Combine(folder, $".servicelaunch-{Path.GetRandomFileName()}");

        // A rename would get round a file's being read-only.
        if (File.Exists(target))
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
