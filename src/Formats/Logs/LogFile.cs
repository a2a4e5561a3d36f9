using System.IO.Compression;
using System.Text;
using ServiceLaunch.Input;

namespace ServiceLaunch.Logs;

/// <summary>
/// Finds the texts in what a user hands over: plain text in any Unicode encoding, a gzip file or a zip.
/// </summary>
internal static class LogFile
{
    private const int StartBytes = 4096;

    /// <summary>Each text is good until the next is asked for. The stream need not seek.</summary>
    public static IEnumerable<(string Name, TextReader Text)> Texts(Stream stream, string name)
    {
        var start = Start(stream);
        var whole = new PrefixedStream(start, stream);
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Unzip(stream.CanSeek ? stream : Spool(whole), name),
            [0x1F, 0x8B, ..] =>
            [
                (name, Decode(new GZipStream(whole, CompressionMode.Decompress)) ?? throw NotText(name)),
            ],
            _ => [(name, Decode(whole) ?? throw NotText(name))],
        };
    }

    /// <summary>A bug report is one large text among many other files, some of which hold the traces of ANRs.</summary>
    private static IEnumerable<(string Name, TextReader Text)> Unzip(Stream stream, string name)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read);
        var logs = archive.Entries.Where(IsLog).OrderByDescending(entry => entry.Length).ToList();
        if (logs.Count == 0)
            throw new InputException(new(name), "this archive has no log in it: no file ends in .txt, .log or .logcat");
        if (logs.Sum(entry => (double)entry.Length) > LogLimits.UnpackedBytes)
            throw new InputException(
                new(name),
                $"it unpacks to more than the limit of {LogLimits.UnpackedBytes >> 30} GB"
            );
        foreach (var entry in logs)
        {
            using var content = entry.Open();
            if (Decode(content) is { } text)
                yield return ($"{name}!{entry.FullName}", text);
        }
    }

    private static bool IsLog(ZipArchiveEntry entry) =>
        entry.Length > 0
        && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal)
        && (
            Path.GetExtension(entry.Name).ToUpperInvariant() is ".TXT" or ".LOG" or ".LOGCAT" or ".MD" or ".JSON"
            || entry.Name.StartsWith("logcat", StringComparison.OrdinalIgnoreCase)
            || entry.Name.StartsWith("anr_", StringComparison.Ordinal)
        );

    /// <summary>A zip has its index at the end, so one from a pipe goes through a file rather than memory.</summary>
    private static FileStream Spool(Stream stream)
    {
        var file = File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
        stream.CopyTo(file);
        return file;
    }

    /// <summary>Null for a binary file. Logs do hold stray bytes, so those are replaced and not refused.</summary>
    private static StreamReader? Decode(Stream stream)
    {
        var start = Start(stream);
        var (detected, markLength) = TextFile.Detect(start);
        var encoding = Encoding.GetEncoding(detected.CodePage);
        var sample = encoding.GetString(start.AsSpan(markLength));
        var strange = sample.Count(each => each is (< '\b' or (> '\r' and < ' ')) and not '\e');
        if (strange > 4 && strange > sample.Length / 20)
            return null;
        return new(new PrefixedStream(start.AsMemory(markLength), stream), encoding, false, 1 << 16);
    }

    private static byte[] Start(Stream stream)
    {
        var start = new byte[StartBytes];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private static InputException NotText(string name) =>
        new(new(name), "this is a binary file, not a log; give the text of the log, or a zip of it");
}
