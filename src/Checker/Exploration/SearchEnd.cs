namespace ServiceLaunch.Exploration;

internal enum SearchEnd
{
    Complete,
    StateBound,
    MemoryBound,
    Interrupted,
}
