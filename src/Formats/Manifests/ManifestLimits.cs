using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Bounds on what a manifest holds, beside those on its size and nesting in <see cref="Limits"/>.</summary>
internal static class ManifestLimits
{
    public const int TagsAndAttributes = 100_000;
    public const int Services = 10_000;
    public const int ValueLength = 1000;
    public const int UnresolvedReferences = 10_000;
    public const int ZipDirectoryBytes = 16 << 20;

    public static void CheckTagsAndAttributes(int count, string path)
    {
        if (count > TagsAndAttributes)
            throw new InputException(new(path), $"more than the limit of {TagsAndAttributes} tags and attributes");
    }
}
