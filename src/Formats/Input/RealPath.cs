namespace ServiceLaunch.Input;

/// <summary>Finds the one name of a file or folder that goes through no symbolic link.</summary>
internal static class RealPath
{
    /// <summary>As many as Linux follows before it gives up on a path.</summary>
    private const int MostLinks = 40;

    /// <summary>The file need not exist. A loop of links is an <see cref="IOException"/>.</summary>
    public static string Of(string path)
    {
        var linksLeft = MostLinks;
        return Follow(Path.GetFullPath(path), ref linksLeft);
    }

    private static string Follow(string path, ref int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var folder = Follow(parent, ref linksLeft);
        var entry = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        return --linksLeft < 0
            ? throw new IOException("too many levels of symbolic links")
            : Follow(Path.Combine(folder, target), ref linksLeft);
    }
}
