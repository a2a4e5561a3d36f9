using System.Buffers.Binary;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>
/// A piece of binary XML: a type, the length of its header and its own length, then data. Every read is checked.
/// </summary>
internal readonly struct Chunk(ReadOnlyMemory<byte> bytes, int origin, string path)
{
    private const int ShortestHeader = 8;

    public int Type => UInt16(0);

    public int HeaderLength => UInt16(2);

    public int Length => bytes.Length;

    public Chunk ChunkAt(long offset)
    {
        long header = UInt16(offset + 2),
            length = UInt32(offset + 4);
        if (header < ShortestHeader || length < header)
            throw Damaged(offset, "a chunk is shorter than its header");
        if (offset + length > Length)
            throw Damaged(offset, "a chunk is cut short");
        return new(bytes.Slice((int)offset, (int)length), origin + (int)offset, path);
    }

    public ReadOnlySpan<byte> Bytes(long offset, long count) =>
        offset + count <= Length
            ? bytes.Span.Slice((int)offset, (int)count)
            : throw Damaged(0, "a chunk points past its own end");

    public byte Byte(long offset) => Bytes(offset, 1)[0];

    public ushort UInt16(long offset) => BinaryPrimitives.ReadUInt16LittleEndian(Bytes(offset, 2));

    public uint UInt32(long offset) => BinaryPrimitives.ReadUInt32LittleEndian(Bytes(offset, 4));

    public InputException Damaged(long offset, string cause) =>
        new(new(path), $"damaged binary XML at byte {origin + offset}: {cause}");
}
