using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>An entry of a spec's steps.</summary>
internal abstract record Stage(Location Location);

/// <summary>
/// A step of the protocol. It waits until it is possible; if it never is, that fails the spec unless the step is
/// optional.
/// </summary>
internal sealed record StepStage(Location Location, Step Step, bool IsOptional = false) : Stage(Location);

/// <summary>From here on the main thread of each process with this name does not run, or runs again.</summary>
internal sealed record StallStage(Location Location, Name Process, bool Stalls) : Stage(Location);

/// <summary>Lists of steps that are taken side by side, each in its own order.</summary>
internal sealed record ParallelStage(Location Location, IReadOnlyList<IReadOnlyList<StepStage>> Branches)
    : Stage(Location);

/// <summary>Settles, then looks at what happened since the check before.</summary>
internal sealed record CheckStage(Location Location) : Stage(Location)
{
    public IReadOnlyList<Pattern> Expect { get; init; } = [];

    public IReadOnlyList<Pattern> Sometimes { get; init; } = [];

    public IReadOnlyList<Pattern> Never { get; init; } = [];

    public IReadOnlyList<(Pattern Pattern, int Times)> Counts { get; init; } = [];

    /// <summary>Methods that are entered in this order.</summary>
    public IReadOnlyList<Node> Calls { get; init; } = [];

    public IReadOnlyList<StateCheck> State { get; init; } = [];

    /// <summary>The patterns that must not occur.</summary>
    public IEnumerable<Pattern> Banned =>
        Never.Concat(Counts.Where(each => each.Times == 0).Select(each => each.Pattern));

    /// <summary>The patterns that must occur, in every interleaving or in some.</summary>
    public IEnumerable<Pattern> Wanted =>
        Expect.Concat(Sometimes).Concat(Counts.Where(each => each.Times > 0).Select(each => each.Pattern));
}
