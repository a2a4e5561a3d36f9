using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>The records that snapshots are loaded into, so that loading allocates nothing.</summary>
/// <param name="kinds">More than the highest <see cref="RecordKind"/>.</param>
internal sealed class RecordPool(int kinds)
{
    private readonly int[] inUse = new int[kinds];

    /// <summary>Row n holds the nth record of each kind.</summary>
    private Record?[] rows = [];

    public void TakeBackAll() => inUse.AsSpan().Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Record Take(RecordKind kind)
    {
        var place = (inUse[(int)kind]++ * kinds) + (int)kind;
        return (uint)place < (uint)rows.Length && rows[place] is { } record ? record : Stock(place, kind);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Record Stock(int place, RecordKind kind)
    {
        if (place >= rows.Length)
            Array.Resize(ref rows, (place + kinds) * 2);
        return rows[place] = Records.Create(kind);
    }
}
