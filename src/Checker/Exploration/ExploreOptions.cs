using ServiceLaunch.Baselines;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>The bounds of an exploration, and what fails it.</summary>
internal sealed record ExploreOptions
{
    public const int DefaultDepth = 8;
    public const int DefaultRandomDepth = 40;

    /// <summary>By default each search goes as deep as its share of the default number of states allows.</summary>
    public int? Depth { get; init; }

    /// <summary>For each search.</summary>
    public int? MaxStates { get; init; }

    public long? MaxBytes { get; init; }

    public int? Threads { get; init; }

    public Reductions Reductions { get; init; } = Reductions.All;

    /// <summary>The outside steps to try.</summary>
    public IReadOnlySet<Op> Ops { get; init; } = ActionSpace.DefaultOps;

    /// <summary>Platform defects fail too.</summary>
    public bool Strict { get; init; }

    /// <summary>Findings that depend on an app's code fail too, unless its source speaks against them.</summary>
    public bool FailsOnPossible { get; init; }

    public Baseline Baseline { get; init; } = Baseline.Empty;

    /// <summary>If set, there is one random run for each of these in place of the exhaustive search.</summary>
    public IReadOnlyCollection<int>? Seeds { get; init; }

    /// <summary>Which of the searches, counted over all levels, to make.</summary>
    public Func<int, bool> IsInShard { get; init; } = _ => true;

    public Action<string>? OnProgress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether the user has set no bound, so that the default number of states is shared out.</summary>
    public bool IsBudgeted => this is { Depth: null, MaxStates: null, Seeds: null };
}
