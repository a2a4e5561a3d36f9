namespace ServiceLaunch.Searching;

/// <summary>Tells a search to stop while there is still memory to report with.</summary>
internal sealed class MemoryBound(long? bytes = null)
{
    public const string Note = "stopped at the memory bound";

    /// <summary>The rest is headroom for tables that double as they grow.</summary>
    private const double UsableShare = 0.6;

    private int asked;

    public long Bytes => bytes ??= (long)(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes * UsableShare);

    /// <summary>For a search that does not count its own bytes. It looks at the heap only once in a while.</summary>
    public bool IsReachedNowAndThen() =>
        ++asked % 4096 == 0 && GC.GetTotalMemory(false) > Bytes && GC.GetTotalMemory(true) > Bytes * 0.9;
}
