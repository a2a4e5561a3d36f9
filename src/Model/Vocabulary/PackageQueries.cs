namespace ServiceLaunch.Model;

/// <summary>The other apps that a manifest asks to see, in its queries element.</summary>
internal sealed record PackageQueries(IReadOnlyList<string> Packages, IReadOnlyList<string> Actions);
