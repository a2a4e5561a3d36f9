namespace ServiceLaunch.Searching;

/// <summary>
/// Makes one search serve several levels. A search runs on a platform that notes what it is asked. A level that would
/// have given the same answers would have gone the same way, so it takes over the outcome. One thread may use it.
/// </summary>
/// <typeparam name="TOutcome">What a search gives.</typeparam>
internal sealed class SharedSearches<TOutcome>(Reductions reductions)
{
    private readonly List<(DeviceSetup Setup, object Question, Platform Platform, TOutcome Outcome)> made = [];

    /// <param name="setup">The device, at the level that is wanted.</param>
    /// <param name="question">All else that the outcome depends on. Questions are compared by Equals.</param>
    /// <param name="search">Makes the search. It must ask no platform but the one that it is given.</param>
    /// <param name="adopt">Makes another level's outcome speak of this one.</param>
    public TOutcome Get(
        DeviceSetup setup,
        object question,
        Func<Platform, TOutcome> search,
        Func<TOutcome, TOutcome> adopt
    )
    {
        if (!reductions.HasFlag(Reductions.Levels))
            return search(Platform.Of(setup.Api));
        foreach (var earlier in made)
        {
            if (
                earlier.Platform.AgreesWith(setup.Api)
                && earlier.Question.Equals(question)
                && Likeness.DifferOnlyInLevel(earlier.Setup, setup)
            )
                return adopt(earlier.Outcome);
        }

        var platform = Platform.Watched(setup.Api);
        var outcome = search(platform);
        made.Add((setup, question, platform, outcome));
        return outcome;
    }
}
