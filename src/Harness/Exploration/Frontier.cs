namespace ServiceLaunch.Exploration;

/// <summary>The states of one depth, in the order that they were found, each tagged with its number.</summary>
internal sealed class Frontier(BlockPool pool)
{
    private readonly List<StateBlock<int>> blocks = [];

    /// <summary>Blocks before this one have been handed out, so no state may join them.</summary>
    private int firstOpen;

    public int Count => blocks.Count;

    public void Add(ReadOnlySpan<byte> snapshot, int state)
    {
        if (blocks.Count == firstOpen || !blocks[^1].HasRoomFor(snapshot.Length)) blocks.Add(pool.Rent());
        blocks[^1].Add(snapshot, state);
    }

    public StateBlock<int>[] Take(int first, int most)
    {
        var batch = blocks.GetRange(first, Math.Min(most, blocks.Count - first));
        firstOpen = Math.Max(firstOpen, first + batch.Count);
        return [.. batch];
    }

    /// <summary>Gives back blocks that will not be read again.</summary>
    public void Release(int first, int count) => blocks.GetRange(first, count).ForEach(pool.Return);
}

/// <summary>Blocks are used again, which spares the garbage collector the whole frontier.</summary>
internal sealed class BlockPool
{
    private const int BlockBytes = 1 << 14;

    /// <summary>With the tags, of which a block has about one for each hundred bytes.</summary>
    private const int FullBlockBytes = BlockBytes + (BlockBytes / 6);

    private readonly Stack<StateBlock<int>> spare = [];

    public long Bytes { get; private set; }

    public StateBlock<int> Rent()
    {
        if (spare.TryPop(out var block)) return block;
        Bytes += FullBlockBytes;
        return new(BlockBytes);
    }

    public void Return(StateBlock<int> block)
    {
        block.Clear();
        spare.Push(block);
    }
}
