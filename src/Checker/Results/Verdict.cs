namespace ServiceLaunch.Results;

internal enum Verdict
{
    Passed,
    Failed,

    /// <summary>A search hit a bound before it was complete.</summary>
    Inconclusive,
    Skipped,
}
