using System.Collections.ObjectModel;

namespace ServiceLaunch.Manifests;

/// <summary>What a build knows and a manifest may leave out.</summary>
internal sealed record ManifestOptions
{
    /// <summary>The package, for a file that names none.</summary>
    public string? Package { get; init; }

    /// <summary>Replaces the file's target, as Gradle's does.</summary>
    public int? TargetSdk { get; init; }

    /// <summary>
    /// Values of placeholders (<c>foo</c> or <c>${foo}</c>) and of resources (<c>@bool/x</c> or <c>bool/x</c>).
    /// </summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = ReadOnlyDictionary<string, string>.Empty;
}
