using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Modules;

/// <summary>What a module and the modules that it depends on put into an app.</summary>
/// <param name="Manifests">From the highest priority down.</param>
/// <param name="Build">What the build files say.</param>
/// <param name="SourceFolders">Where the code is.</param>
internal sealed record ModuleContents(
    IReadOnlyList<ModuleManifest> Manifests,
    BuildValues Build,
    IReadOnlyList<string> SourceFolders
)
{
    /// <summary>The variant that was read, first, and then the module's others.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    /// <summary>What could not be followed, each with its place.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Dependencies whose manifests were not seen and may ask for permissions.</summary>
    public IReadOnlyList<string> UnseenLibraries { get; init; } = [];

    /// <summary>The merged manifests that builds have left, the most fitting first.</summary>
    public IReadOnlyList<string> MergedManifests { get; init; } = [];
}
