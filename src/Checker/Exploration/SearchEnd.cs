namespace ServiceLaunch.Exploration;

/// <summary>Why a search ended.</summary>
internal enum SearchEnd
{
    Complete,
    StateBound,
    MemoryBound,
    Interrupted,
}
