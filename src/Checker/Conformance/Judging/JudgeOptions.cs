namespace ServiceLaunch.Conformance;

/// <summary>How hard the judge tries, and what it lets pass.</summary>
/// <param name="Strict">Whether a driver fails for doing the right thing where Android has a defect.</param>
/// <param name="MaxStates">How many steps may be tried to explain one reply.</param>
internal sealed record JudgeOptions(bool Strict = false, int MaxStates = Relaxation.DefaultMaxStates)
{
    /// <summary>The ids of the causes that fail nothing.</summary>
    public IReadOnlyCollection<string> Allowed { get; init; } = [];

    public CancellationToken Cancellation { get; init; }
}
