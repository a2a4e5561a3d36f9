using System.Buffers.Binary;
using System.IO.Compression;
using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>Judges files of transcripts, plain or gzipped, with one transcript on each line.</summary>
internal sealed class Verifier(JudgeOptions options)
{
    /// <summary>A file with more bad lines than this is not a file of transcripts.</summary>
    private const int MostErrorsInFile = 10;

    private static readonly string[] Endings = [".gz", ".jsonl", ".ndjson", ".json"];

    private readonly List<Result> results = [];
    private readonly List<string> errors = [];

    /// <summary>With <paramref name="levels"/>, transcripts of other levels are left out.</summary>
    public static Report Verify(
        IEnumerable<string> paths,
        JudgeOptions options,
        IReadOnlyCollection<int>? levels = null
    )
    {
        var files = paths
            .SelectMany(FilesIn)
            .AsParallel()
            .AsOrdered()
            .Select(path => new Verifier(options).Read(path))
            .ToList();
        var results = files
            .SelectMany(file => file.results)
            .Where(result => levels is not { Count: > 0 } || levels.Contains(result.Api));
        return new("verify", [.. results]) { Errors = [.. files.SelectMany(file => file.errors)] };
    }

    /// <summary>A folder with no transcripts stands for itself, so that it is reported.</summary>
    private static IEnumerable<string> FilesIn(string path) =>
        !Directory.Exists(path)
            ? [path]
            : Directory
                .EnumerateFiles(path, "*", new EnumerationOptions())
                .Where(file => TopicOf(file) != Path.GetFileName(file))
                .Order(StringComparer.Ordinal)
                .DefaultIfEmpty(path);

    private static string TopicOf(string path) =>
        Endings.Aggregate(Path.GetFileName(path), (name, ending) =>
            name.EndsWith(ending, StringComparison.OrdinalIgnoreCase) ? name[..^ending.Length] : name
        );

    private static Stream Unzipped(Stream file)
    {
        var start = new byte[2];
        var whole = new PrefixedStream(
            start.AsMemory(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)),
            file
        );
        return start is [0x1F, 0x8B] ? new GZipStream(whole, CompressionMode.Decompress) : whole;
    }

    /// <summary>
    /// GZipStream takes a cut for the end. A whole file ends with the unzipped size of its last part, which cannot be
    /// more than was read, allowing for text in UTF-32.
    /// </summary>
    private static bool IsCutShort(FileStream file, long bytesRead)
    {
        var size = new byte[4];
        return file.CanSeek
            && (
                file.Length < size.Length
                || RandomAccess.Read(file.SafeFileHandle, size, file.Length - size.Length) < size.Length
                || BinaryPrimitives.ReadUInt32LittleEndian(size) > 4 * (bytesRead + 1)
            );
    }

    private Verifier Read(string path)
    {
        try
        {
            using var file = TextFile.Open(path);
            using var text = Unzipped(file);
            var lines = new LineReader(text, path, Limits.TranscriptBytes);
            ReadLines(lines, TopicOf(path));
            if (text is GZipStream && IsCutShort(file, lines.BytesRead))
                throw new InvalidDataException();
            if (results.Count + errors.Count == 0)
                throw new InputException(new(path), "there is no transcript in this file");
        }
        catch (InputException e)
        {
            errors.Add(e.Message);
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            errors.Add($"{path}: {(e is InvalidDataException ? "the gzip data is damaged or cut short" : e.Message)}");
        }

        return this;
    }

    private void ReadLines(LineReader lines, string topic)
    {
        while (lines.TryRead(out var line))
        {
            var isFirst = results.Count + errors.Count == 0;
            if (isFirst && line.Span.Contains((byte)0))
                throw new InputException(new(lines.Place.File), "this is a binary file, not text");
            if (isFirst && line.Span is [(byte)'[', ..] or [(byte)'{'])
                throw new InputException(
                    lines.Place,
                    "each transcript must be one JSON object on one line; jq -c writes them so"
                );
            if (errors.Count == MostErrorsInFile)
                throw new InputException(
                    lines.Place,
                    $"after {MostErrorsInFile} bad lines, the rest of the file was not read"
                );
            try
            {
                if (!line.Span.SequenceEqual("---"u8) && !line.Span.SequenceEqual("..."u8))
                    results.Add(new Transcript(JsonText.Parse(line.Span, lines.Place)).Judge(topic, options));
            }
            catch (InputException e)
            {
                errors.Add(e.Message);
            }
        }
    }
}
