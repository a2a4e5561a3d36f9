using System.Collections;
using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>A short list of records, compared by identity. It stands for Android's lists and, in order of insertion, its hash tables.</summary>
internal sealed class RecordList<T> : IReadOnlyList<T>
    where T : Record
{
    // A struct around each item spares the type check that every store to a T[] pays.
    private Slot[] slots = [];

    public int Count { get; private set; }

    public T this[int index] => slots[index].Item;

    public ref T At(int index) => ref slots[index].Item;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        Resize(Count + 1);
        ref var slot = ref At(Count - 1);
        if (slot != item) slot = item;
    }

    public bool AddIfAbsent(T item)
    {
        if (Contains(item)) return false;
        Add(item);
        return true;
    }

    public void Insert(int index, T item)
    {
        Resize(Count + 1);
        for (var i = Count - 1; i > index; i--) slots[i] = slots[i - 1];
        At(index) = item;
    }

    public int IndexOf(T item)
    {
        for (var i = 0; i < Count; i++)
        {
            if (slots[i].Item == item) return i;
        }

        return -1;
    }

    public bool Contains(T item) => IndexOf(item) >= 0;

    public bool Remove(T item)
    {
        var index = IndexOf(item);
        if (index >= 0) RemoveAt(index);
        return index >= 0;
    }

    public T RemoveAt(int index)
    {
        var item = this[index];
        Count--;
        for (var i = index; i < Count; i++) slots[i] = slots[i + 1];
        return item;
    }

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resize(int count)
    {
        if (count > slots.Length) Grow(count);
        Count = count;
    }

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator()
    {
        for (var i = 0; i < Count; i++) yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<T>)this).GetEnumerator();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count) => Array.Resize(ref slots, Math.Max(4, count * 2));

    public struct Enumerator(RecordList<T> list)
    {
        private int index = -1;

        public readonly T Current => list[index];

        public bool MoveNext() => ++index < list.Count;
    }

    private struct Slot
    {
        public T Item;
    }
}
