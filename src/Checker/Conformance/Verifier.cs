using System.Buffers.Binary;
using System.IO.Compression;
using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>Judges files of transcripts, plain or gzipped, with one transcript on each line.</summary>
internal sealed class Verifier
{
    /// <summary>A file with more bad lines than this is not a file of transcripts.</summary>
    private const int MostErrorsInFile = 10;

    /// <summary>So much text is judged in parallel, and its deviations are diagnosed together.</summary>
    private const int BatchBytes = 2 << 20;

    private static readonly string[] Endings = [".gz", ".jsonl", ".ndjson", ".json"];

    private readonly JudgeOptions options;
    private readonly IReadOnlyCollection<int> levels;
    private readonly CauseBook book = new();
    private readonly Scorecard scorecard;
    private readonly List<JudgedLine> undiagnosed = [];
    private readonly List<string> errors = [];
    private readonly List<Warning> warnings = [];
    private int undiagnosedBytes;

    private Verifier(JudgeOptions options, IReadOnlyCollection<int> levels)
    {
        (this.options, this.levels) = (options, levels);
        scorecard = new(book, options, KnownFailures.None);
    }

    /// <summary>With <paramref name="levels"/>, transcripts of other levels are left out.</summary>
    public static Report Verify(
        IEnumerable<string> paths,
        JudgeOptions options,
        IReadOnlyCollection<int>? levels = null
    )
    {
        var search = FileSearch.Expand(paths, "file of transcripts", file => TopicOf(file) != Path.GetFileName(file));
        var verifier = new Verifier(options, levels ?? []);
        foreach (var file in search.Files.TakeWhile(_ => !options.Cancellation.IsCancellationRequested))
            verifier.Read(file);
        verifier.Diagnose();
        if (options.Cancellation.IsCancellationRequested)
            verifier.scorecard.AddInterruption(Platform.Levels[^1]);
        var report = verifier.scorecard.ToReport("verify");
        return report with
        {
            Errors = [.. search.Errors, .. verifier.errors],
            Warnings = [.. search.Warnings, .. report.Warnings, .. verifier.warnings],
        };
    }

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

    private void Read(string path)
    {
        try
        {
            using var file = TextFile.Open(path);
            using var text = Unzipped(file);
            var lines = new LineReader(text, path, Limits.TranscriptBytes);
            var count = ReadLines(lines, TopicOf(path));
            if (options.Cancellation.IsCancellationRequested)
                return;
            if (text is GZipStream && IsCutShort(file, lines.BytesRead))
                throw new InvalidDataException();
            if (count == 0)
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
    }

    /// <summary>Returns how many lines there were.</summary>
    private int ReadLines(LineReader lines, string topic)
    {
        var (batch, count, bytes, errorsBefore) = (new List<(byte[], Location)>(), 0, 0, errors.Count);
        try
        {
            while (!options.Cancellation.IsCancellationRequested && lines.TryRead(out var line))
            {
                if (line.Span.SequenceEqual("---"u8) || line.Span.SequenceEqual("..."u8))
                    continue;
                if (count++ == 0)
                    RequireTranscript(line.Span, lines.Place);
                batch.Add((line.ToArray(), lines.Place));
                if ((bytes += line.Length) < BatchBytes)
                    continue;
                bytes = 0;
                Judge(batch, topic, errorsBefore);
            }
        }
        finally
        {
            // What came before a cut or a line that is too long is still worth judging.
            Judge(batch, topic, errorsBefore);
        }

        return count;
    }

    private static void RequireTranscript(ReadOnlySpan<byte> firstLine, Location place)
    {
        if (firstLine.Contains((byte)0))
            throw new InputException(new(place.File), "this is a binary file, not text");
        if (firstLine is [(byte)'[', ..] or [(byte)'{'])
            throw new InputException(
                place,
                "each transcript must be one JSON object on one line; jq -c writes them so"
            );
    }

    /// <summary>Empties the batch.</summary>
    private void Judge(List<(byte[] Text, Location Place)> batch, string topic, int errorsBefore)
    {
        var judged = batch
            .AsParallel()
            .AsOrdered()
            .Select(line => (line.Place, Line: Judge(line.Text, line.Place, topic)))
            .ToList();
        undiagnosedBytes += batch.Sum(line => line.Text.Length);
        batch.Clear();
        foreach (var (place, line) in judged)
        {
            if (errors.Count - errorsBefore == MostErrorsInFile)
                throw new InputException(
                    place,
                    $"after {MostErrorsInFile} bad lines, the rest of the file was not read"
                );
            if (line.Error is not null)
                errors.Add(line.Error);
            else if (line.Blank is not null && (levels.Count == 0 || levels.Contains(line.Blank.Api)))
                undiagnosed.Add(line);
        }

        if (undiagnosedBytes >= BatchBytes)
            Diagnose();
    }

    private JudgedLine Judge(byte[] text, Location place, string topic)
    {
        if (options.Cancellation.IsCancellationRequested)
            return new(null, [], []);
        try
        {
            var transcript = new Transcript(JsonText.Parse(text, place));
            var parts = transcript.Judge(options);
            var api = (parts.Find(part => part.Departures.Count > 0) ?? parts[0]).Setup.Api;
            Result blank = new(transcript.Name, topic, api, Verdict.Skipped) { Location = transcript.Location };
            return new(blank, parts, [.. parts.SelectMany(Deviation.AllOf)]);
        }
        catch (InputException e)
        {
            return new(null, [], []) { Error = e.Message };
        }
    }

    private void Diagnose()
    {
        var causes = CauseBook
            .InOrderOfEvidence(undiagnosed.SelectMany(line => line.Deviations))
            .ToDictionary(each => each, book.Enter);
        foreach (var (blank, parts, deviations) in undiagnosed)
        {
            scorecard.Add(blank!, parts, [.. deviations.Select(each => (each, causes[each]))]);
            if (
                parts.Exists(part => part.HasLostTrack)
                && deviations.TrueForAll(each => scorecard.IsAllowed(causes[each]))
            )
                warnings.Add(
                    new(
                        "partly-judged",
                        "an allowed cause took a service so far from Android that the rest of what it did was not compared",
                        blank!.Location
                    )
                );
        }

        undiagnosed.Clear();
        undiagnosedBytes = 0;
    }

    /// <summary>A line has a result to fill in, or an error, or neither if the run was interrupted.</summary>
    private sealed record JudgedLine(Result? Blank, List<Judgement> Parts, List<Deviation> Deviations)
    {
        public string? Error { get; init; }
    }
}
