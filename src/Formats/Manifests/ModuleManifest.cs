namespace ServiceLaunch.Manifests;

/// <summary>One of the manifests that are merged into an app's.</summary>
/// <param name="Root">Its elements.</param>
/// <param name="Package">The package that its class names are relative to, if that is known.</param>
internal sealed record ModuleManifest(Element Root, string? Package)
{
    /// <summary>It is the app's own main manifest, which the merged one is named after.</summary>
    public bool IsMain { get; init; }

    public bool IsLibrary { get; init; }
}
