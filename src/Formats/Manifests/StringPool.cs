using System.Text;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>The strings of a binary XML file, decoded when first asked for.</summary>
internal sealed class StringPool(Chunk chunk)
{
    private const uint None = uint.MaxValue;

    private readonly uint count = chunk.UInt32(8);
    private readonly bool isUtf8 = (chunk.UInt32(16) & 0x100) != 0;
    private readonly long firstString = chunk.UInt32(20);
    private readonly Dictionary<long, string> decoded = [];

    // Strings may overlap, so the size of the file does not bound their total.
    private long bytesLeft = Limits.ManifestBytes;

    public string this[uint index]
    {
        get
        {
            if (index == None)
                return "";
            if (index >= count)
                throw chunk.Damaged(0, $"string {index} is used, but there are only {count}");
            var offset = firstString + chunk.UInt32(chunk.HeaderLength + (4L * index));
            return decoded.TryGetValue(offset, out var text) ? text : decoded[offset] = Decode(offset);
        }
    }

    private string Decode(long offset)
    {
        // A UTF-8 string gives its length in characters and then in bytes.
        var characters = ReadLength(ref offset);
        var length = isUtf8 ? ReadLength(ref offset) : 2 * characters;
        var bytes = chunk.Bytes(offset, length);
        if ((bytesLeft -= length) < 0)
            throw chunk.Damaged(offset, "its strings overlap");
        return (isUtf8 ? Encoding.UTF8 : Encoding.Unicode).GetString(bytes);
    }

    /// <summary>A length takes one code unit, or two if the top bit of the first is set.</summary>
    private long ReadLength(ref long offset)
    {
        var bits = isUtf8 ? 8 : 16;
        var topBit = 1L << (bits - 1);
        var first = ReadUnit(ref offset);
        return first < topBit ? first : ((first - topBit) << bits) | ReadUnit(ref offset);
    }

    private long ReadUnit(ref long offset)
    {
        long unit = isUtf8 ? chunk.Byte(offset) : chunk.UInt16(offset);
        offset += isUtf8 ? 1 : 2;
        return unit;
    }
}
