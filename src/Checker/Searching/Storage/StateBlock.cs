namespace ServiceLaunch.Searching;

/// <summary>Snapshots packed end to end, each with a tag. A block is the unit of work that threads share out.</summary>
internal sealed class StateBlock<TTag>(int expectedBytes)
    where TTag : struct
{
    private readonly List<(int End, TTag Tag)> entries = new(expectedBytes / 128);

    // Pinned, so that the garbage collector never moves it.
    private byte[] bytes = GC.AllocateUninitializedArray<byte>(expectedBytes, pinned: true);
    private int length;

    public int Count => entries.Count;

    public ReadOnlySpan<byte> this[int index] =>
        bytes.AsSpan((index == 0 ? 0 : entries[index - 1].End)..entries[index].End);

    public TTag TagOf(int index) => entries[index].Tag;

    public bool HasRoomFor(int size) => length + size <= bytes.Length;

    public void Add(ReadOnlySpan<byte> snapshot, TTag tag)
    {
        if (!HasRoomFor(snapshot.Length))
            Array.Resize(ref bytes, (length + snapshot.Length) * 2);
        snapshot.CopyTo(bytes.AsSpan(length));
        entries.Add((length += snapshot.Length, tag));
    }

    public void Clear()
    {
        entries.Clear();
        length = 0;
    }
}
