namespace ServiceLaunch;

/// <summary>What a search with no test body tries, and how far it goes.</summary>
public sealed record ServiceSearchOptions
{
    /// <summary>The level, the kills and the bounds. By default a run may have two kills.</summary>
    public TestOptions Device { get; init; } = new() { Kills = 2 };

    /// <summary>
    /// Each run with this many moves is made, where a move is an action of the app or the user, a kill or a preemption.
    /// By default it is 3, and then more for as long as the runs are few.
    /// </summary>
    public int? Moves
    {
        get;
        init =>
            field =
                value < 1
                    ? throw new ArgumentOutOfRangeException(nameof(Moves), value, "A search needs a move.")
                    : value;
    }

    /// <summary>
    /// Each fills in an intent that the app sends, with its action and extras. By default there is one for each action
    /// that the class compares with, and one with none.
    /// </summary>
    public IReadOnlyList<Action<Intent>> Intents { get; init; } = [];

    /// <summary>
    /// The steps that a search with no <see cref="Moves"/> may take in all, so that it ends within a minute or so.
    /// </summary>
    internal long Effort { get; init; } = 1_500_000;
}
