namespace ServiceLaunch.Conformance;

/// <summary>What is run against a driver besides the specs, and how it is judged.</summary>
internal sealed record ConformOptions
{
    public const int RandomCountForBlackBox = 1200;

    /// <summary>A stepped driver shows its state at every step, so a fault needs far less luck to be seen.</summary>
    public const int RandomCountForStepped = 300;

    public JudgeOptions Judging { get; init; } = new();

    /// <summary>The levels of the short runs and the random scenarios. With none, all that the driver has.</summary>
    public IReadOnlyList<int> Levels { get; init; } = [];

    /// <summary>Whether the specs are the built-in ones. Only they come with the short runs.</summary>
    public bool IsWholeSuite { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>How many random scenarios there are, over all levels.</summary>
    public int? RandomCount { get; init; }

    /// <summary>Chooses among the short runs and the random scenarios, by topic/name and by position.</summary>
    public Func<string, int, bool> Includes { get; init; } = (_, _) => true;

    public KnownFailures Known { get; init; } = KnownFailures.None;
}
