using System.Text;

namespace ServiceLaunch.Tests.Manifests;

/// <summary>Writes binary XML as a shrinker leaves it: Android's attributes have ids and no names.</summary>
internal sealed class BinaryXmlWriter(bool isUtf8)
{
    public const uint NameId = 0x01010003;
    public const uint SharedUserId = 0x0101000b;
    public const uint EnabledId = 0x0101000e;

    private const uint None = uint.MaxValue;

    private static readonly List<uint> Ids = [NameId, SharedUserId, EnabledId];

    private readonly List<string> strings = [.. Ids.Select(_ => "")];
    private readonly List<byte> tags = [];

    /// <summary>A name is an id or a string. A value is a string, a boolean or the id of a resource.</summary>
    public BinaryXmlWriter Start(string tag, params (object Name, object Value)[] attributes)
    {
        var start = Words(None, Add(tag), 0x0014_0014, (uint)attributes.Length, 0);
        tags.AddRange(Chunk(0x102, Words(1, None), [.. start, .. attributes.SelectMany(Attribute)]));
        return this;
    }

    public BinaryXmlWriter End()
    {
        tags.AddRange(Chunk(0x103, Words(1, None), Words(None, None)));
        return this;
    }

    public byte[] ToBytes()
    {
        List<byte> offsets = [],
            data = [];
        foreach (var text in strings)
        {
            offsets.AddRange(Words((uint)data.Count));
            data.AddRange(
                isUtf8
                    ?
                    [
                        .. Length8(text.Length),
                        .. Length8(Encoding.UTF8.GetByteCount(text)),
                        .. Encoding.UTF8.GetBytes(text + '\0'),
                    ]
                    : [.. Length16(text.Length), .. Encoding.Unicode.GetBytes(text + '\0')]
            );
        }

        var pool = Chunk(
            0x001,
            Words((uint)strings.Count, 0, isUtf8 ? 0x100u : 0, 28 + (uint)offsets.Count, 0),
            [.. offsets, .. data]
        );
        return Chunk(0x003, [], [.. pool, .. Chunk(0x180, [], Words([.. Ids])), .. tags]);
    }

    private static byte[] Length8(int length) =>
        length < 0x80 ? [(byte)length] : [(byte)(0x80 | (length >> 8)), (byte)length];

    private static byte[] Length16(int length) =>
        length < 0x8000 ? Words((uint)length)[..2] : Words(0x8000 | ((uint)length >> 16) | ((uint)length << 16));

    private static byte[] Words(params uint[] words) => [.. words.SelectMany(BitConverter.GetBytes)];

    private static byte[] Chunk(uint type, byte[] header, byte[] body) =>
        [
            .. Words(type | ((8 + (uint)header.Length) << 16), (uint)(8 + header.Length + body.Length)),
            .. header,
            .. body,
        ];

    private byte[] Attribute((object Name, object Value) attribute)
    {
        var (kind, data) = attribute.Value switch
        {
            string text => (0x03u, Add(text)),
            bool flag => (0x12u, flag ? uint.MaxValue : 0),
            var resource => (0x01u, (uint)resource),
        };
        return Words(
            None,
            attribute.Name is uint id ? (uint)Ids.IndexOf(id) : Add((string)attribute.Name),
            None,
            8 | (kind << 24),
            data
        );
    }

    private uint Add(string text)
    {
        strings.Add(text);
        return (uint)strings.Count - 1;
    }
}
