using System.Text;

namespace ServiceLaunch.Input;

/// <summary>The one place where users' files are opened and their bytes become text.</summary>
internal static class TextFile
{
    public static string Read(string path, int maxBytes) => Decode(ReadBytes(path, maxBytes), path);

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
            throw new InputException(new(path), "this is a folder, where a file is needed");
        try
        {
            var file = File.OpenRead(path);
            InputFiles.Add(path);
            return file;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new(path),
                e is FileNotFoundException or DirectoryNotFoundException ? "no such file" : e.Message
            );
        }
    }

    public static byte[] ReadBytes(string path, int maxBytes)
    {
        using var file = Open(path);
        return ReadBytes(file, maxBytes, path);
    }

    public static byte[] ReadBytes(Stream stream, int maxBytes, string path)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[16_384];
        for (int count; (count = stream.Read(chunk)) > 0; )
        {
            if (bytes.Length + count > maxBytes)
                throw TooLarge(path, maxBytes);
            bytes.Write(chunk, 0, count);
        }

        return bytes.ToArray();
    }

    public static InputException TooLarge(string path, int maxBytes) =>
        new(new(path), $"larger than the limit of {maxBytes >> 20} MB");

    /// <summary>Reads UTF-8, UTF-16 or UTF-32, and refuses to guess at a legacy code page.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        var (encoding, markLength) = Detect(bytes);
        bytes = bytes[markLength..];
        string text;
        try
        {
            text = encoding.GetString(bytes);
        }
        catch (DecoderFallbackException e)
        {
            var before = bytes[..Math.Clamp(e.Index, 0, bytes.Length)];
            var place = new Location(
                path,
                before.Count((byte)'\n') + 1,
                before.Length - before.LastIndexOf((byte)'\n')
            );
            throw bytes.Contains((byte)0)
                ? Binary(path)
                : new InputException(place, "this is not valid UTF-8; save the file as UTF-8");
        }

        return text.Contains('\0', StringComparison.Ordinal) ? throw Binary(path) : text;
    }

    /// <summary>The encoding that the first bytes show, and the length of its byte-order mark.</summary>
    public static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (new UTF8Encoding(false, true), 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            [> 8, 0, > 8, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
            [0, > 8, 0, > 8, ..] => (new UnicodeEncoding(true, false, true), 0),
            _ => (new UTF8Encoding(false, true), 0),
        };

    private static InputException Binary(string path) => new(new(path), "this is a binary file, not text");
}
