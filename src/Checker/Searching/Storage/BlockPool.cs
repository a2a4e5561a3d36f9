namespace ServiceLaunch.Searching;

/// <summary>Blocks are used again, which spares the garbage collector the whole frontier.</summary>
internal sealed class BlockPool
{
    private const int BlockBytes = 1 << 14;

    /// <summary>With the tags, of which a block has about one for each hundred bytes.</summary>
    private const int FullBlockBytes = BlockBytes + (BlockBytes / 6);

    private readonly Stack<StateBlock<StateTag>> spare = [];

    public long Bytes { get; private set; }

    public StateBlock<StateTag> Rent()
    {
        if (spare.TryPop(out var block))
            return block;
        Bytes += FullBlockBytes;
        return new(BlockBytes);
    }

    public void Return(StateBlock<StateTag> block)
    {
        block.Clear();
        spare.Push(block);
    }
}
