using ServiceLaunch.Input;

namespace ServiceLaunch.Logs;

/// <summary>One message of a log, without its prefix and with the damage of pasting undone.</summary>
/// <param name="Place">Where it begins in the paste.</param>
/// <param name="Text">The message. It is the user's text, and may hold anything.</param>
internal sealed record LogLine(Location Place, string Text)
{
    /// <summary>Its position among the messages of its file. Lines may be blank, or hold many messages.</summary>
    public long Index { get; init; }

    /// <summary>Only differences between the times of one log have a meaning.</summary>
    public TimeSpan? Time { get; init; }

    public int? Pid { get; init; }

    public string? Tag { get; init; }

    /// <summary>Where in the text each further line of the paste begins, with its number.</summary>
    public IReadOnlyList<(int Offset, int Line)> Seams { get; init; } = [];

    /// <summary>It was put together from wrapped lines, so a space in it may be wrong or missing.</summary>
    public bool WasWrapped => Seams.Count > 0;

    /// <summary>The lines that it was put together from. Prose and headers are often joined by mistake.</summary>
    public IEnumerable<LogLine> Parts =>
        Seams
            .Prepend((Offset: 0, Place.Line))
            .Zip(Seams.Select(seam => seam.Offset).Append(Text.Length), (seam, end) => Part(seam, end));

    public bool Says(string phrase) => IndexOf(phrase) >= 0;

    /// <summary>The text from the phrase on, or null if the phrase is not there.</summary>
    public string? From(string phrase) => IndexOf(phrase) is >= 0 and var start ? Text[start..] : null;

    /// <summary>The message without the pasted lines before the one that has this offset.</summary>
    public LogLine FromPartAt(int offset) =>
        Seams.LastOrDefault(seam => seam.Offset <= offset) is { Offset: > 0 } seam ? Part(seam, Text.Length) : this;

    /// <summary>
    /// How long after an earlier line this one was written. Null if a time is missing or the clock jumped.
    /// </summary>
    public TimeSpan? Since(LogLine earlier) => Time - earlier.Time is { Ticks: >= 0 } gap ? gap : null;

    /// <summary>How many messages apart the two are.</summary>
    public long LinesFrom(LogLine other) =>
        Place.File == other.Place.File ? Math.Abs(Index - other.Index) : long.MaxValue;

    private LogLine Part((int Offset, int Line) seam, int end) =>
        this with
        {
            Place = Place with { Line = seam.Line },
            Text = Text[seam.Offset..end].TrimEnd(),
            Seams = [],
        };

    private int IndexOf(string phrase)
    {
        var exact = Text.IndexOf(phrase, StringComparison.Ordinal);
        if (exact >= 0 || !WasWrapped)
            return exact;
        for (var start = Text.IndexOf(phrase[0]); start >= 0; start = Text.IndexOf(phrase[0], start + 1))
        {
            if (StartsApartFromSpaces(Text.AsSpan(start), phrase))
                return start;
        }

        return -1;
    }

    private static bool StartsApartFromSpaces(ReadOnlySpan<char> text, string phrase)
    {
        foreach (var wanted in phrase)
        {
            if (wanted == ' ')
                continue;
            text = text.TrimStart(' ');
            if (text.IsEmpty || text[0] != wanted)
                return false;
            text = text[1..];
        }

        return true;
    }
}
