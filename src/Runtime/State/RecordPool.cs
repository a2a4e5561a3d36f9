using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>
/// The records that snapshots are loaded into, by their number, so that loading allocates nothing. A search loads the
/// same snapshot or a similar one many times, so the record that had a number last time mostly fits again.
/// </summary>
/// <param name="kinds">More than the highest <see cref="RecordKind"/>.</param>
internal sealed class RecordPool(int kinds)
{
    private Record?[] byNumber = [];

    /// <summary>Row n holds a record of each kind that has ever had the number n.</summary>
    private Record?[] rows = [];
    private int taken;

    /// <summary>A record that has been taken. They are numbered from 0.</summary>
    public Record this[int number] => byNumber[number]!;

    public void TakeBackAll() => taken = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Record Take(RecordKind kind)
    {
        var (number, records) = (taken++, byNumber);
        return (uint)number < (uint)records.Length && records[number] is { } last && last.RecordKind == kind
            ? last
            : Replace(number, kind);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Record Replace(int number, RecordKind kind)
    {
        if (number >= byNumber.Length)
        {
            Array.Resize(ref byNumber, Math.Max(16, number * 2));
            Array.Resize(ref rows, byNumber.Length * kinds);
        }

        return byNumber[number] = rows[(number * kinds) + (int)kind] ??= Records.Create(kind);
    }
}
