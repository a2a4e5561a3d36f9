using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects;

/// <summary>An app as a folder, a manifest or an APK gives it, and what it was read from.</summary>
/// <param name="Manifest">Merged from all that was read.</param>
/// <param name="ManifestFiles">The manifests that went into it, the app's main one first.</param>
internal sealed record Project(Manifest Manifest, IReadOnlyList<string> ManifestFiles)
{
    /// <summary>The module's script or project file. Null for a manifest or an APK on its own.</summary>
    public string? BuildFile { get; init; }

    /// <summary>
    /// The merged manifest that was read in place of <see cref="ManifestFiles"/>, if one was up to date.
    /// </summary>
    public string? MergedManifest { get; init; }

    /// <summary>The variant that was read, first, and then the module's others.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    /// <summary>The folders of the apps that were passed over.</summary>
    public IReadOnlyList<string> OtherApps { get; init; } = [];

    /// <summary>Where its code is. Empty if that is not known.</summary>
    public IReadOnlyList<string> SourceFolders { get; init; } = [];

    /// <summary>Dependencies whose manifests were not seen and may ask for permissions.</summary>
    public IReadOnlyList<string> UnseenLibraries { get; init; } = [];

    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}
