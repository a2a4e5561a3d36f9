namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>Something that a log or a manifest may show, and that tells the histories of a cause apart.</summary>
/// <param name="Id">What the histories call it.</param>
/// <param name="Meaning">One sentence that says what was seen.</param>
internal sealed record Clue(string Id, string Meaning)
{
    /// <summary>
    /// Any of these in an entry that shows the cause. With no signs at all, it is an <see cref="Inference"/>.
    /// </summary>
    public IReadOnlyList<Sign> Signs { get; init; } = [];

    /// <summary>Any of these in another entry about the same service or app.</summary>
    public IReadOnlyList<Sign> Nearby { get; init; } = [];

    /// <summary>How far apart in time the two entries may be.</summary>
    public TimeSpan Within { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>The levels that can write what was seen.</summary>
    public LevelRange Levels { get; init; } = LevelRange.All;
}
