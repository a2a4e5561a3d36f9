namespace ServiceLaunch.Library;

/// <summary>
/// How far the bound of a search rises. Stage N has the runs with N costly choices, such as preemptions.
/// </summary>
/// <param name="Required">A search that cannot finish this stage is inconclusive.</param>
/// <param name="Last">It goes on up to this one, for as long as that is cheap.</param>
/// <param name="SpareRuns">How many runs the stages after the required one may take.</param>
internal sealed record Stages(int Required, int Last, int SpareRuns)
{
    /// <summary>
    /// The steps that all runs together may take, since a run of an app with a heartbeat is long. The stages after the
    /// required one end at a fifth of it.
    /// </summary>
    public long Effort { get; init; } = long.MaxValue;

    /// <summary>What to do about a search that is too large.</summary>
    public string Advice { get; init; } =
        "Raise TestOptions.MaxRuns, or narrow the search with fewer Kills, with KillOnly, "
        + "or with Settle between calls.";

    public static Stages OfPreemptions(TestOptions options) =>
        options.Preemptions is { } bound ? new(bound, bound, 0) : new(1, 2, 2000);
}
