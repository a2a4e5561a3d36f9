namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>
/// One reason why a service fails in the field: how a log shows it, and the histories that lead to it.
/// </summary>
internal sealed record Cause
{
    public required string Id { get; init; }

    /// <summary>Android's own words, as people search for them.</summary>
    public required string Message { get; init; }

    /// <summary>One sentence of ours.</summary>
    public required string Summary { get; init; }

    /// <summary>What Android did, and why.</summary>
    public required string Explanation { get; init; }

    /// <summary>The methods of Android that do it.</summary>
    public required string Source { get; init; }

    public required LevelRange Levels { get; init; }

    public required Naming Naming { get; init; }

    /// <summary>Any one of them shows the cause.</summary>
    public required IReadOnlyList<Sign> Signs { get; init; }

    /// <summary>In words, the signs that take several entries to see.</summary>
    public required IReadOnlyList<string> Sequences { get; init; }

    public required IReadOnlyList<Clue> Clues { get; init; }

    /// <summary>Likeliest first, where nothing else is known.</summary>
    public required IReadOnlyList<History> Histories { get; init; }
}
