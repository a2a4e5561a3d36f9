using System.Collections;
using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>
/// The storage of a <see cref="RecordList{T}"/>, in which nothing depends on the type of its records.
/// </summary>
internal abstract class RecordList
{
    // A struct around each item spares the type check that every store to an array of references pays.
    private Slot[] slots = [];

    public int Count { get; private set; }

    public ref Record At(int index) => ref slots[index].Item;

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resize(int count)
    {
        if (count > slots.Length)
            Grow(count);
        Count = count;
    }

    protected void InsertRecord(int index, Record item)
    {
        Resize(Count + 1);
        for (var i = Count - 1; i > index; i--)
            slots[i] = slots[i - 1];
        At(index) = item;
    }

    protected int IndexOfRecord(Record item)
    {
        for (var i = 0; i < Count; i++)
        {
            if (slots[i].Item == item)
                return i;
        }

        return -1;
    }

    protected Record RemoveRecordAt(int index)
    {
        var item = At(index);
        Count--;
        for (var i = index; i < Count; i++)
            slots[i] = slots[i + 1];
        return item;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count) => Array.Resize(ref slots, Math.Max(4, count * 2));

    private struct Slot
    {
        public Record Item;
    }
}

/// <summary>
/// A short list of records, compared by identity. It stands for Android's lists and, in order of insertion, its hash
/// tables.
/// </summary>
internal sealed class RecordList<T> : RecordList, IReadOnlyList<T>
    where T : Record
{
    public T this[int index] => Unsafe.As<T>(At(index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        var index = Count;
        Resize(index + 1);
        At(index) = item;
    }

    public bool AddIfAbsent(T item)
    {
        if (Contains(item))
            return false;
        Add(item);
        return true;
    }

    public void Insert(int index, T item) => InsertRecord(index, item);

    public bool Contains(T item) => IndexOfRecord(item) >= 0;

    public bool Remove(T item)
    {
        var index = IndexOfRecord(item);
        if (index >= 0)
            RemoveRecordAt(index);
        return index >= 0;
    }

    public T RemoveAt(int index) => Unsafe.As<T>(RemoveRecordAt(index));

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<T>)this).GetEnumerator();

    public struct Enumerator(RecordList<T> list)
    {
        private int index = -1;

        public readonly T Current => list[index];

        public bool MoveNext() => ++index < list.Count;
    }
}
