using ServiceLaunch.Input;

namespace ServiceLaunch.Results;

/// <summary>How one spec, transcript, random scenario or search came out at one level.</summary>
internal sealed record Result(string Name, string Topic, int Api, Verdict Verdict)
{
    public Location? Location { get; init; }

    public long States { get; init; }

    /// <summary>How many patterns, calls, lists and reports of a spec had something to look at.</summary>
    public int? Compared { get; init; }

    /// <summary>Why it was skipped or is inconclusive, or how far a search went.</summary>
    public string? Note { get; init; }

    /// <summary>It was tried and failed, as a list of known failures says that it would.</summary>
    public bool IsKnownFailure { get; init; }

    /// <summary>
    /// In a failed result the first is what failed it. A passed result can still have platform defects.
    /// </summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What is probably a mistake at this level.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>How long it took, if that was measured.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The plainest run, for a passed spec.</summary>
    public Run? Example { get; init; }
}
