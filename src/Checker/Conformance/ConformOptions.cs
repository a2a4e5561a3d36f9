using ServiceLaunch.Generation;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

internal sealed record ConformOptions
{
    public const int RandomCountForBlackBox = 1200;

    /// <summary>A stepped driver shows its state at every step, so a fault needs far less luck to be seen.</summary>
    public const int RandomCountForStepped = 300;

    public JudgeOptions Judging { get; init; } = new();

    /// <summary>The levels of the random scenarios. With none, all that the driver has.</summary>
    public IReadOnlyList<int> Levels { get; init; } = [];

    public int Seed { get; init; } = 1;

    /// <summary>How many random scenarios there are, over all levels.</summary>
    public int? RandomCount { get; init; }

    /// <summary>Chooses among the random scenarios, by topic/name and by position.</summary>
    public Func<string, int, bool> Includes { get; init; } = (_, _) => true;

    /// <summary>So many random failures are shrunk. Then the run stops, unless it is to list every failure.</summary>
    public int MostRandomFailures { get; init; } = 5;

    public bool ListsEveryFailure { get; init; }

    public KnownFailures Known { get; init; } = KnownFailures.None;

    /// <summary>Given each random failure once it has been shrunk.</summary>
    public Action<Result, Sample>? OnShrunk { get; init; }
}
