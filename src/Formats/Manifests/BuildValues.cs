namespace ServiceLaunch.Manifests;

/// <summary>What an app's build files say. Each value is null if they do not mention it.</summary>
internal sealed record BuildValues
{
    public static readonly BuildValues None = new();

    /// <summary>The package that class names are relative to.</summary>
    public Origin? Namespace { get; init; }

    public Origin? ApplicationId { get; init; }

    public Origin? MinSdk { get; init; }

    public Origin? TargetSdk { get; init; }

    /// <summary>The target if neither the build nor the manifest states one.</summary>
    public Origin? DefaultTargetSdk { get; init; }

    /// <summary>Finds the value of a placeholder (<c>foo</c>) or of a resource (<c>bool/x</c>).</summary>
    public Func<string, Origin?> Lookup { get; init; } = _ => null;
}
