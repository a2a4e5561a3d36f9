namespace ServiceLaunch.Exploration;

internal sealed record ExploreOptions
{
    /// <summary>By default each search goes as deep as its share of the default number of states allows.</summary>
    public int? Depth { get; init; }

    /// <summary>For each search.</summary>
    public int? MaxStates { get; init; }

    public long? MaxBytes { get; init; }

    public int? Threads { get; init; }

    public bool Strict { get; init; }

    /// <summary>If set, there is one random run for each of these in place of the exhaustive search.</summary>
    public IReadOnlyList<int>? Seeds { get; init; }

    /// <summary>Which of the searches, counted over all levels, to make.</summary>
    public Func<int, bool> IsInShard { get; init; } = _ => true;

    public Action<string>? OnProgress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
