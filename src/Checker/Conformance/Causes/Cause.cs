namespace ServiceLaunch.Conformance;

/// <summary>A fault that an implementation can have.</summary>
/// <param name="Id">Users store it, so it never changes.</param>
/// <param name="Summary">What the implementation does.</param>
/// <param name="Rule">What Android does.</param>
internal sealed record Cause(string Id, string Summary, string Rule);
