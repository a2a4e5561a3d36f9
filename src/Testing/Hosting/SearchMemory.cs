namespace ServiceLaunch.Library;

/// <summary>What the runs of one search share. A device that is driven by hand has its own.</summary>
/// <param name="followsTest">Whether the test may move to another thread, as an async test does.</param>
internal sealed class SearchMemory(bool followsTest)
{
    /// <summary>So that a warning with a changing text cannot fill the memory.</summary>
    private const int MaxWarnings = 100;

    private readonly List<TestWarning> warnings = [];

    public ThreadGuard Guard { get; } = new(followsTest);

    /// <summary>The kinds of main-thread work that have been seen to pause. Null stands for posted work.</summary>
    public HashSet<EventKind?> PausingCallbacks { get; } = [];

    /// <summary>Whether a kill counts against the bound of the search, as a preemption does.</summary>
    public bool KillsAreCostly { get; init; }

    public IReadOnlyList<TestWarning> Warnings => warnings;

    public void Warn(TestWarning warning)
    {
        if (warnings.Count < MaxWarnings && !warnings.Contains(warning))
            warnings.Add(warning);
    }
}
