namespace ServiceLaunch.Conformance;

/// <summary>The topics of the scenarios that come from no spec.</summary>
internal static class Topics
{
    public const string ShortRuns = "short-runs";
    public const string Random = "random";
}
