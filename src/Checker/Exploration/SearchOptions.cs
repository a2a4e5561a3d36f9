using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>The bounds and means of one exhaustive search.</summary>
internal sealed record SearchOptions(int Depth)
{
    public int MaxStates { get; init; } = int.MaxValue / 4;

    /// <summary>By default a share of the memory that the process may use.</summary>
    public long? MaxBytes { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    public Reductions Reductions { get; init; } = Reductions.All;

    /// <summary>
    /// Declares further messages independent of all other steps, unchecked. It is for the test that shows that a wrong
    /// declaration is caught.
    /// </summary>
    public Func<ProcessRecord, Message, bool>? AlsoEager { get; init; }

    public DeviceOptions Device { get; init; } = DeviceOptions.Default;

    /// <summary>Is shown each quiet state at least once, from any thread.</summary>
    public Action<Device>? OnQuiet { get; init; }

    /// <summary>Is told the depth and the number of states now and then.</summary>
    public Action<int, long>? OnProgress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
