namespace ServiceLaunch.Manifests;

/// <summary>The packages, and the actions of the intents, that a manifest's <c>queries</c> elements name.</summary>
internal sealed record DeclaredQueries(IReadOnlyList<string> Packages, IReadOnlyList<string> Actions);
