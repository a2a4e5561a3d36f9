using ServiceLaunch.Input;

namespace ServiceLaunch.Results;

internal enum Verdict
{
    Passed,
    Failed,

    /// <summary>A search hit a bound before it was complete.</summary>
    Inconclusive,
    Skipped,
}

/// <summary>How one spec, transcript, random scenario or search came out at one level.</summary>
internal sealed record Result(string Name, string Topic, int Api, Verdict Verdict)
{
    public Location? Location { get; init; }

    public long States { get; init; }

    /// <summary>Why it was skipped or is inconclusive, or how far a search went.</summary>
    public string? Note { get; init; }

    /// <summary>It was tried and failed, as a list of known failures says that it would.</summary>
    public bool IsKnownFailure { get; init; }

    /// <summary>In a failed result the first is what failed it. A passed result can still have platform defects.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The plainest run, for a passed spec.</summary>
    public Run? Example { get; init; }
}

/// <summary>All that one command found.</summary>
/// <param name="Command">check, explore, conform or verify.</param>
/// <param name="Results">One for each thing that was tried.</param>
internal sealed record Report(string Command, IReadOnlyList<Result> Results)
{
    /// <summary>Bad files and broken drivers, each as a message that names its place.</summary>
    public IReadOnlyList<string> Errors { get; init; } = [];

    /// <summary>What was assumed, and the bounds of a search.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);

    /// <summary>0 holds, 1 does not, 2 bad input or a broken driver, 3 inconclusive. A report in which nothing was tried does not hold.</summary>
    public int ExitCode => Errors.Count > 0 ? 2 : Count(Verdict.Failed) > 0 ? 1 : Count(Verdict.Inconclusive) > 0 || NothingWasTried ? 3 : 0;

    private bool NothingWasTried => Results.All(result => result is { Verdict: Verdict.Skipped, IsKnownFailure: false });
}
