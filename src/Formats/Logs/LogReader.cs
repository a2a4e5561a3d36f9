using System.Buffers;
using ServiceLaunch.Input;

namespace ServiceLaunch.Logs;

/// <summary>Reads a log as people paste or attach it, one entry at a time and in constant memory.</summary>
/// <param name="wanted">
/// A plain line of logcat with none of these phrases may be passed over. Most lines are such.
/// </param>
/// <param name="take">Is given each entry.</param>
internal sealed class LogReader(SearchValues<string> wanted, Action<LogEntry> take)
{
    private static readonly SearchValues<string> TraceWords = SearchValues.Create(
        ["Exception", "Error", "Throwable", "Caused by", " at ", "\tat ", "AndroidRuntime", "\\"],
        StringComparison.Ordinal
    );

    /// <summary>Returns how many lines were not empty. The name is only for messages and places.</summary>
    public long Read(Stream stream, string name)
    {
        try
        {
            return LogFile.Texts(stream, name).Sum(part => Read(part.Text, part.Name));
        }
        catch (InvalidDataException error)
        {
            throw new InputException(new(name), $"the archive is damaged or cut short: {error.Message}");
        }
    }

    /// <summary>
    /// Whether it begins as logcat's usual formats do, and is neither part of a trace nor in need of cleaning.
    /// </summary>
    private static bool IsPlain(string line) =>
        line is [_, _, '-', _, _, ' ', _, _, ':', ..] or [_, _, _, _, '-', _, _, '-', _, _, ' ', ..] or [_, '/', ..]
        && !line.AsSpan().ContainsAny(TraceWords)
        && !line.Contains('\u00A0', StringComparison.Ordinal);

    private long Read(TextReader text, string name)
    {
        var (pieces, joiner, traces) = (new LinePieces(text), new LineJoiner(), new TraceAssembler());
        var (count, isPlain) = (0L, false);
        for (var next = pieces.Next(); next is var (number, piece); count++)
        {
            // The next line may be the rest of this one, or a trace that this one introduces.
            next = pieces.Next();
            (var wasPlain, isPlain) = (isPlain, next is { } line && IsPlain(line.Text));
            if (wasPlain && isPlain && !piece.AsSpan().ContainsAny(wanted))
            {
                joiner.PassOver();
                continue;
            }

            foreach (var cleaned in PasteCleaner.Clean(piece))
                Pass(joiner.Add(new(name, number), cleaned), traces, isAtEnd: false);

            // What follows a fence of Markdown is prose, or another paste.
            if (piece.AsSpan().TrimEnd().EndsWith("```"))
                Pass(joiner.Flush(), traces, isAtEnd: false);
        }

        Pass(joiner.Flush(), traces, isAtEnd: true);
        return count;
    }

    private void Pass(LogLine? message, TraceAssembler traces, bool isAtEnd)
    {
        if (message is not null)
            traces.Add(message);
        while (traces.Take(isAtEnd) is { } entry)
            take(entry);
    }
}
