namespace ServiceLaunch.Searching;

/// <summary>States that wait to be expanded, in the order that they were found.</summary>
internal sealed class Frontier(BlockPool pool)
{
    private readonly List<StateBlock<StateTag>> blocks = [];

    /// <summary>Blocks before this one have been handed out, so no state may join them.</summary>
    private int firstOpen;

    public int Count => blocks.Count;

    public void Add(ReadOnlySpan<byte> snapshot, StateTag tag)
    {
        if (blocks.Count == firstOpen || !blocks[^1].HasRoomFor(snapshot.Length))
            blocks.Add(pool.Rent());
        blocks[^1].Add(snapshot, tag);
    }

    public StateBlock<StateTag>[] Take(int first, int most)
    {
        var batch = blocks.GetRange(first, Math.Min(most, blocks.Count - first));
        firstOpen = Math.Max(firstOpen, first + batch.Count);
        return [.. batch];
    }

    /// <summary>Gives back blocks that will not be read again.</summary>
    public void Release(int first, int count) => blocks.GetRange(first, count).ForEach(pool.Return);
}
