using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Reads a manifest from text XML, binary XML or an APK, told apart by content.</summary>
internal static class ManifestReader
{
    /// <summary>How much of a file is looked at to tell what it is.</summary>
    public const int StartBytes = 4096;

    public static Manifest Read(string path, ManifestOptions options)
    {
        using var file = TextFile.Open(path);
        try
        {
            return Read(
                file.CanSeek ? file : new MemoryStream(TextFile.ReadBytes(file, Limits.ManifestBytes, path)),
                path,
                options
            );
        }
        catch (IOException e)
        {
            throw new InputException(new(path), e.Message);
        }
    }

    /// <summary>Reads a stream that can seek. The path only names it in messages.</summary>
    public static Manifest Read(Stream file, string path, ManifestOptions options)
    {
        var bytes = Apk.Begins(Start(file))
            ? Apk.ReadManifest(file, path)
            : TextFile.ReadBytes(file, Limits.ManifestBytes, path);
        var isCompiled = BinaryXml.Begins(bytes);
        var root = isCompiled ? BinaryXml.Read(bytes, path) : TextXml.Read(bytes, path);
        var manifest = ManifestParser.Parse(root, isCompiled, options);
        return isCompiled || IsMerged(root, path)
            ? manifest
            : manifest with
            {
                UnseenPermissions = manifest.UnseenPermissions ?? SignOfLibrary(manifest),
            };
    }

    /// <summary>Reads the elements of a manifest that is text, to be merged with others.</summary>
    public static Element ReadElements(string path) =>
        ManifestParser.RequireManifest(TextXml.Read(TextFile.ReadBytes(path, Limits.ManifestBytes), path));

    /// <summary>Why a manifest that has not been merged seems to count on a library's, or null.</summary>
    public static string? SignOfLibrary(Manifest manifest)
    {
        static string Owner(string name) => string.Join('.', name.Split('.').Take(2));
        var owner = Owner(manifest.Origins["namespace"].Value!);
        return
            manifest.Declarations.FirstOrDefault(each => each.Value.AmendsLibrary || Owner(each.Key) != owner).Key
                is { } service
            ? $"the manifest of the library that has {service} was not seen"
            : null;
    }

    /// <summary>
    /// Whether a file is meant as a manifest or APK rather than as a spec. It may still be a bad one.
    /// </summary>
    public static bool LooksLikeManifest(string path)
    {
        // The name counts too, so that an empty or damaged manifest is not reported as bad YAML.
        if (Path.GetExtension(path).ToUpperInvariant() is ".XML" or ".APK")
            return true;
        if (!File.Exists(path))
            return false;
        using var file = TextFile.Open(path);
        var start = file.CanSeek ? Start(file) : [];
        return Apk.Begins(start) || BinaryXml.Begins(start) || TextXml.Begins(start);
    }

    /// <summary>Gradle adds AndroidX's component factory to nearly every manifest that it merges.</summary>
    private static bool IsMerged(Element root, string path) =>
        path.Contains("merged_manifest", StringComparison.Ordinal)
        || root.Children.Exists(child =>
            child["android:appComponentFactory"]?.Text == "androidx.core.app.CoreComponentFactory"
            && child["tools:replace"] is null
        );

    private static byte[] Start(Stream file)
    {
        var start = new byte[StartBytes];
        var count = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start[..count];
    }
}
