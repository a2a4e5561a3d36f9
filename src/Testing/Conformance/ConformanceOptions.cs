namespace ServiceLaunch;

/// <summary>What <see cref="ConformanceSuite.Run"/> runs.</summary>
public sealed class ConformanceOptions
{
    /// <summary>Spec files or folders. With none, the built-in suite.</summary>
    public IReadOnlyList<string> Specs { get; init; } = [];

    /// <summary>Only these API levels. With none, all that the driver has.</summary>
    public IReadOnlyList<int> Apis { get; init; } = [];

    /// <summary>Only the scenarios whose topic, name or path holds this text.</summary>
    public string? Filter { get; init; }

    /// <summary>The seed of the random scenarios.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many random scenarios to run, over all levels. By default 1,200, or 300 if stepped.</summary>
    public int? RandomScenarios { get; init; }

    /// <summary>Fail a driver that does the right thing where Android has a defect.</summary>
    public bool Strict { get; init; }

    /// <summary>The ids of causes to tolerate, such as "start-ids".</summary>
    public IReadOnlyList<string> Allow { get; init; } = [];

    /// <summary>The path of a file of causes that are expected. One that no longer shows fails the run.</summary>
    public string? KnownFailures { get; init; }
}
