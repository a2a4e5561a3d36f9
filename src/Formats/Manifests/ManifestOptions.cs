using System.Collections.ObjectModel;

namespace ServiceLaunch.Manifests;

/// <summary>What a build knows and a manifest may leave out.</summary>
internal sealed record ManifestOptions
{
    /// <summary>The package, for a file that names none.</summary>
    public string? Package { get; init; }

    /// <summary>Replaces the file's target, as Gradle's does.</summary>
    public int? TargetSdk { get; init; }

    /// <summary>Replaces the file's minimum.</summary>
    public int? MinSdk { get; init; }

    /// <summary>The Gradle variant to read, such as "freeRelease".</summary>
    public string? Variant { get; init; }

    /// <summary>What the build files say. The other options overrule it.</summary>
    public BuildValues Build { get; init; } = BuildValues.None;

    /// <summary>
    /// Values of placeholders (<c>foo</c> or <c>${foo}</c>) and of resources (<c>@bool/x</c> or <c>bool/x</c>).
    /// </summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = ReadOnlyDictionary<string, string>.Empty;
}
