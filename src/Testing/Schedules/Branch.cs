namespace ServiceLaunch.Library;

/// <summary>A run yet to be made. For so many steps it must do what the run did that it branches from.</summary>
internal readonly record struct Branch(Detour? Last, IReadOnlyList<int> History, int Steps)
{
    /// <summary>Whether its last detour counts against the bound of the search, as a preemption does.</summary>
    public bool IsCostly { get; init; }
}
