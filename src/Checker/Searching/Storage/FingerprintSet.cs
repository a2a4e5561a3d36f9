using System.Diagnostics.CodeAnalysis;

namespace ServiceLaunch.Searching;

/// <summary>
/// A set of fingerprints in eight bytes a slot. One thread may add while others ask; they may then miss the newest
/// entries, and nothing else.
/// </summary>
internal sealed class FingerprintSet
{
    /// <summary>Open addressing, with 0 for a free slot.</summary>
    private volatile ulong[] table = new ulong[1 << 12];

    [SuppressMessage("Style", "IDE0052", Justification = "Without it the compiler drops the read in Prefetch.")]
    private ulong prefetched;

    public int Count { get; private set; }

    public long Bytes => (long)table.Length * sizeof(ulong);

    public bool Contains(ulong fingerprint) => Slot(table, fingerprint) == KeyOf(fingerprint);

    /// <summary>Has a slot brought into the cache. Several in a row wait for memory side by side.</summary>
    public void Prefetch(ulong fingerprint)
    {
        var slots = table;
        prefetched ^= slots[(int)KeyOf(fingerprint) & (slots.Length - 1)];
    }

    /// <summary>False if it was there already.</summary>
    public bool Add(ulong fingerprint)
    {
        ref var slot = ref Slot(table, fingerprint);
        if (slot != 0)
            return false;
        slot = KeyOf(fingerprint);
        if (++Count > table.Length / 4 * 3)
            Grow();
        return true;
    }

    public void Clear()
    {
        Array.Clear(table);
        Count = 0;
    }

    private static ulong KeyOf(ulong fingerprint) => Math.Max(1, fingerprint);

    private static ref ulong Slot(ulong[] slots, ulong fingerprint)
    {
        var (key, mask) = (KeyOf(fingerprint), slots.Length - 1);
        var index = (int)key & mask;
        while (slots[index] is not 0 and var taken && taken != key)
            index = (index + 1) & mask;
        return ref slots[index];
    }

    private void Grow()
    {
        var larger = HugePages.Allocate(table.Length * 2);
        foreach (var key in table)
        {
            if (key != 0)
                Slot(larger, key) = key;
        }

        table = larger;
    }
}
