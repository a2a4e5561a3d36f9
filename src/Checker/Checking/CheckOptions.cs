using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Checking;

/// <summary>How specs are searched.</summary>
internal sealed record CheckOptions
{
    public const int DefaultMaxStates = 1_000_000;

    public int MaxStates { get; init; } = DefaultMaxStates;

    /// <summary>Platform defects fail too.</summary>
    public bool Strict { get; init; }

    /// <summary>False visits a state again each time that it is reached, to show that skipping loses nothing.</summary>
    public bool SkipsSeenStates { get; init; } = true;

    /// <summary>False lets a spec pass that compares nothing, for those who only want to see its run.</summary>
    public bool RequiresEvidence { get; init; } = true;

    public Reductions Reductions { get; init; } = Reductions.All;

    /// <summary>Told now and then how far a long search has got, on the thread of that search.</summary>
    public Action<string>? OnProgress { get; init; }

    public DeviceOptions Device { get; init; } = DeviceOptions.Default;

    public CancellationToken Cancellation { get; init; }
}
