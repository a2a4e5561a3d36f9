using System.Globalization;

namespace ServiceLaunch.Manifests;

/// <summary>Reads the compiled XML that aapt and aapt2 put in an APK.</summary>
internal sealed class BinaryXml
{
    private const int StringsChunk = 0x001;
    private const int StartTagChunk = 0x102;
    private const int EndTagChunk = 0x103;
    private const int ResourceIdsChunk = 0x180;

    /// <summary>Android knows its attributes by these ids, so shrinkers are free to drop their names.</summary>
    private static readonly Dictionary<uint, string> AttributeNames = new()
    {
        [0x01010003] = "android:name",
        [0x01010006] = "android:permission",
        [0x0101000b] = "android:sharedUserId",
        [0x0101000e] = "android:enabled",
        [0x01010010] = "android:exported",
        [0x01010011] = "android:process",
        [0x0101020c] = "android:minSdkVersion",
        [0x01010270] = "android:targetSdkVersion",
        [0x01010271] = "android:maxSdkVersion",
        [0x0101036a] = "android:stopWithTask",
        [0x010103a9] = "android:isolatedProcess",
        [0x0101050e] = "android:externalService",
        [0x01010599] = "android:foregroundServiceType",
    };

    private readonly string path;
    private readonly ElementTree tree;
    private StringPool? strings;
    private Chunk? resourceIds;
    private int tagsAndAttributes;

    private BinaryXml(string path) => (this.path, tree) = (path, new(path));

    private enum ValueKind : byte
    {
        Null = 0x00,
        Resource = 0x01,
        ThemeAttribute = 0x02,
        Text = 0x03,
        SharedLibraryResource = 0x07,
        Boolean = 0x12,
    }

    public static bool Begins(ReadOnlySpan<byte> start) => start is [0x03, 0x00, 0x08, 0x00, ..];

    public static Element Read(byte[] bytes, string path) =>
        new BinaryXml(path).Read(new Chunk(bytes, 0, path).ChunkAt(0));

    private static string? SingleSteps(ValueKind kind, uint data, StringPool pool) =>
        kind switch
        {
            ValueKind.Null => null,
            ValueKind.Resource or ValueKind.SharedLibraryResource => data == 0 ? null : $"@0x{data:x8}",
            ValueKind.ThemeAttribute => $"?0x{data:x8}",
            ValueKind.Text => pool[data],
            ValueKind.Boolean => data == 0 ? "false" : "true",
            _ => data.ToString(CultureInfo.InvariantCulture),
        };

    private Element Read(Chunk file)
    {
        for (var offset = file.HeaderLength; offset < file.Length && !tree.IsComplete; )
        {
            var chunk = file.ChunkAt(offset);
            offset += chunk.Length;
            switch (chunk.Type)
            {
                case StringsChunk:
                    strings ??= new(chunk);
                    break;
                case ResourceIdsChunk:
                    resourceIds ??= chunk;
                    break;
                case StartTagChunk:
                    ReadStartTag(chunk, strings ?? throw chunk.Damaged(0, "an element comes before the strings"));
                    break;
                case EndTagChunk:
                    tree.End();
                    break;
            }
        }

        return tree.Root;
    }

    private void ReadStartTag(Chunk tag, StringPool pool)
    {
        long body = tag.HeaderLength;
        var element = tree.Start(pool[tag.UInt32(body + 4)], new(path));
        int first = tag.UInt16(body + 8),
            stride = tag.UInt16(body + 10),
            count = tag.UInt16(body + 12);
        ManifestLimits.CheckTagsAndAttributes(tagsAndAttributes += 1 + count, path);
        for (long index = 0; index < count; index++)
        {
            // An attribute holds its namespace, name and raw text, then a typed value.
            var at = body + first + (index * stride);
            if (
                NameOfAttribute(tag.UInt32(at), tag.UInt32(at + 4), pool) is { } name
                && SingleSteps((ValueKind)tag.Byte(at + 15), tag.UInt32(at + 16), pool) is { } text
            )
            {
                element.Fields.TryAdd(name, new(name, text, element.Location));
            }
        }
    }

    private string? NameOfAttribute(uint space, uint name, StringPool pool)
    {
        if (
            resourceIds is { } ids
            && name < (ids.Length - ids.HeaderLength) / 4
            && ids.UInt32(ids.HeaderLength + (4L * name)) is not 0 and var id
        )
        {
            return AttributeNames.GetValueOrDefault(id);
        }

        return pool[space].Length == 0 && pool[name] is "package" or "split" ? pool[name] : null;
    }
}
