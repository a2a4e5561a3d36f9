namespace ServiceLaunch.Exploration;

/// <summary>
/// The states that a search has reached: a fingerprint for each, and the state and move that first led to it. One
/// thread may add while others ask; they may then miss the newest states, and nothing else.
/// </summary>
internal sealed class VisitedSet
{
    private const int PageBits = 16;
    private const int PageMask = (1 << PageBits) - 1;

    private readonly List<int[]> parents = [];
    private readonly List<ushort[]> moves = [];

    /// <summary>Open addressing, with 0 for a free slot.</summary>
    private volatile ulong[] table = new ulong[1 << 12];

    public int Count { get; private set; }

    public long Bytes =>
        ((long)table.Length * sizeof(ulong)) + ((long)parents.Count * (sizeof(int) + sizeof(ushort)) << PageBits);

    public bool Contains(ulong fingerprint) => Slot(table, fingerprint) == Math.Max(1, fingerprint);

    /// <summary>False if the state was there already. A new state's number is the count before it.</summary>
    public bool Add(ulong fingerprint, int parent, int move)
    {
        ref var slot = ref Slot(table, fingerprint);
        if (slot != 0)
            return false;
        slot = Math.Max(1, fingerprint);
        if ((Count & PageMask) == 0)
        {
            parents.Add(new int[PageMask + 1]);
            moves.Add(new ushort[PageMask + 1]);
        }

        (parents[^1][Count & PageMask], moves[^1][Count & PageMask]) = (parent, checked((ushort)move));
        if (++Count > table.Length / 4 * 3)
            Grow();
        return true;
    }

    /// <summary>The moves from state 0 to this one.</summary>
    public List<int> PathTo(int state)
    {
        var path = new List<int>();
        for (; state != 0; state = parents[state >> PageBits][state & PageMask])
            path.Add(moves[state >> PageBits][state & PageMask]);
        path.Reverse();
        return path;
    }

    private static ref ulong Slot(ulong[] slots, ulong fingerprint)
    {
        var (key, mask) = (Math.Max(1, fingerprint), slots.Length - 1);
        var index = (int)key & mask;
        while (slots[index] is not 0 and var taken && taken != key)
            index = (index + 1) & mask;
        return ref slots[index];
    }

    private void Grow()
    {
        var larger = new ulong[table.Length * 2];
        foreach (var key in table)
        {
            if (key != 0)
                Slot(larger, key) = key;
        }

        table = larger;
    }
}
