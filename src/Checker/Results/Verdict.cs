namespace ServiceLaunch.Results;

/// <summary>How one thing that was tried came out.</summary>
internal enum Verdict
{
    Passed,
    Failed,

    /// <summary>A search hit a bound before it was complete, or there was nothing to compare.</summary>
    Inconclusive,
    Skipped,
}
