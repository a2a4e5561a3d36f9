namespace ServiceLaunch.StandIn;

/// <summary>
/// The app's folders are on the device's <see cref="Disk"/>, and an async read or write of a whole file is a task.
/// </summary>
[Replaces(typeof(File))]
[Replaces(typeof(Path))]
[Replaces(typeof(Environment))]
public static class Files
{
    public static string GetFolderPath(Environment.SpecialFolder folder) => Disk.Folder("data/files").Path;

    public static string GetFolderPath(Environment.SpecialFolder folder, Environment.SpecialFolderOption option) =>
        GetFolderPath(folder);

    public static string GetTempPath() => Disk.Folder("data/cache").Path + Path.DirectorySeparatorChar;

    public static Task<string> ReadAllTextAsync(string path, CancellationToken token) =>
        TaskStarts.Run(() => File.ReadAllText(path), token);

    public static Task<string[]> ReadAllLinesAsync(string path, CancellationToken token) =>
        TaskStarts.Run(() => File.ReadAllLines(path), token);

    public static Task<byte[]> ReadAllBytesAsync(string path, CancellationToken token) =>
        TaskStarts.Run(() => File.ReadAllBytes(path), token);

    public static Task WriteAllTextAsync(string path, string? contents, CancellationToken token) =>
        TaskStarts.Run(() => File.WriteAllText(path, contents), token);

    public static Task WriteAllBytesAsync(string path, byte[] bytes, CancellationToken token) =>
        TaskStarts.Run(() => File.WriteAllBytes(path, bytes), token);

    public static Task AppendAllTextAsync(string path, string? contents, CancellationToken token) =>
        TaskStarts.Run(() => File.AppendAllText(path, contents), token);
}
