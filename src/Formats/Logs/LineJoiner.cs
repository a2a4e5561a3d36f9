using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Logs;

/// <summary>Turns the lines of a paste into messages: takes off their prefixes, and joins what was wrapped.</summary>
internal sealed partial class LineJoiner
{
    /// <summary>No window or mail program wraps at fewer columns.</summary>
    private const int NarrowestWrap = 60;

    private const int WidestWrap = 500;

    /// <summary>Two lines that begin with so much in common have a prefix of a form that is not known.</summary>
    private const int ShortestPrefix = 6;

    private LogLine? held;
    private LinePrefix? lastPrefix;
    private string lastLine = "";
    private long count;
    private int wrapWidth;
    private int longest;

    /// <summary>Takes the next line. Returns the message before it, once that is known to be whole.</summary>
    public LogLine? Add(Location place, string line)
    {
        var prefix = LinePrefix.Of(line);
        var text = line.AsSpan(prefix?.Length ?? 0).Trim().ToString();
        lastPrefix = prefix ?? lastPrefix;
        if (text.Length == 0)
            return prefix is null ? null : Flush();
        LogLine? whole = null;
        if (prefix is null && held is not null && Joint(held.Text, line, text) is { } joint)
        {
            var before = held.Text + joint;
            held = held with { Text = before + text, Seams = [.. held.Seams, (before.Length, place.Line)] };
        }
        else
        {
            // A line with no prefix belongs to the last one that had one, as in Android Studio and the long format.
            whole = held;
            held = new(place, text)
            {
                Index = count++,
                Time = lastPrefix?.Time,
                Pid = lastPrefix?.Pid,
                Tag = lastPrefix?.Tag,
            };
        }

        (lastLine, longest) = (line, Math.Max(longest, line.Length));
        return whole;
    }

    /// <summary>Counts a line that is not read, so that the distance between messages stays true.</summary>
    public void PassOver() => count++;

    public LogLine? Flush()
    {
        (var whole, held) = (held, null);
        return whole;
    }

    /// <summary>What stood where the line was wrapped: a space or nothing. Null if it is a line of its own.</summary>
    private string? Joint(string before, string line, string text)
    {
        if (line is ['\t', ..] or [' ', ' ', ..])
            return Hangs(before, text) ? " " : null;
        if (!MayContinue(before, line, text))
            return null;
        var hasSpace = lastLine[^1] == ' ' || line[0] == ' ';
        if (WasFull(line))
        {
            // Some line is always the longest, so alone that is no reason to make prose the end of a name.
            var isProse = lastLine.Length != wrapWidth && lastLine.Length != line.Length && IsProse(text);
            wrapWidth = isProse ? wrapWidth : lastLine.Length;
            return hasSpace || isProse || IsBetweenWords(before, text) ? " " : "";
        }

        if (!hasSpace && EndsInName().IsMatch(before) && RestOfName().IsMatch(text) && !IsBetweenWords(before, text))
            return "";
        return !Throwables.Begins(text) && !HeaderField().IsMatch(text) ? " " : null;
    }

    private bool MayContinue(string before, string line, string text)
    {
        var firstWord = text.IndexOf(' ', StringComparison.Ordinal) is >= 0 and var space ? space : text.Length;
        return lastLine.Length + firstWord >= NarrowestWrap
            && Math.Max(lastLine.Length, line.Length) <= WidestWrap
            && before.Length <= LogLimits.PieceLength
            && line.AsSpan().CommonPrefixLength(lastLine) < ShortestPrefix
            && !OwnLine().IsMatch(text)
            && (CallFrame.Parse(before) is null ? !BeginsFrame(before, text) : before[^1] != ')');
    }

    /// <summary>People break a long message of logcat after a colon, and indent the rest.</summary>
    private bool Hangs(string before, string text) =>
        held is { Tag: not null, Text.Length: <= WidestWrap }
        && (before[^1] == ':' || (held.WasWrapped && WordBeforeName().IsMatch(before)))
        && char.IsLower(text[0])
        && !OwnLine().IsMatch(text)
        && !Throwables.Begins(text)
        && CallFrame.Parse(text) is null;

    private static bool IsProse(string text) =>
        FirstWordOfProse().Match(text) is { Success: true } word && !WordAfterName().IsMatch(text.AsSpan(word.Length));

    /// <summary>Frames without an "at" are lines of their own, unless the "at" was left on the line before.</summary>
    private static bool BeginsFrame(string before, string text) =>
        !before.StartsWith("at ", StringComparison.Ordinal) && CallFrame.Parse(text) is not null;

    /// <summary>
    /// Whether the last line filled the window, so that it may have been cut in the middle of a word.
    /// </summary>
    private bool WasFull(string line) =>
        lastLine.Length >= Math.Max(NarrowestWrap, line.Length)
        && (lastLine.Length == longest || lastLine.Length == wrapWidth || lastLine.Length == line.Length);

    /// <summary>A space at the edge of the window is often lost, and matters only beside a name.</summary>
    private static bool IsBetweenWords(string before, string text) =>
        WordBeforeName().IsMatch(before)
        || (EndsInName().IsMatch(before) && WordAfterName().IsMatch(text))
        || (before.EndsWith("Service", StringComparison.Ordinal) && char.IsLetter(text[0]));

    [GeneratedRegex(
        """
            ^(?: at \s [\w$]+ \. | Caused \s by | Suppressed: | FATAL \s EXCEPTION | Process: | --- | \.\.\. \s | \#
              | (?: java | android | kotlin | Java | Android | System ) \. [\w.$]+ (?: Exception | Error ) (?: : | $ )
              | Scheduling \s restart | Start \s proc | Force \s stopping | Killing \s \d | Process \s \S+ \s \(pid )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OwnLine();

    [GeneratedRegex(@"^(?:\d{1,2}[.)]|[\p{L}']{1,20},?) (?=\p{L})|^\p{Lu}\p{Ll}{1,20}[.!?,]$")]
    private static partial Regex FirstWordOfProse();

    [GeneratedRegex(@"^[A-Z][\w ]{1,24}: ")]
    private static partial Regex HeaderField();

    [GeneratedRegex(@"[\w$][./][\w$.]*$", RegexOptions.RightToLeft)]
    private static partial Regex EndsInName();

    // The words that Android writes before and after the name of a service.
    [GeneratedRegex(@"(?:\b(?:service|u\d+|to|stopping)|\dms)$", RegexOptions.RightToLeft)]
    private static partial Regex WordBeforeName();

    [GeneratedRegex(@"^(?:(?:in|from|with|has|to|for|that|on) |\((?:has|pid)|(?:act|cmp|pkg|flg|dat|typ|appid)=|c:)")]
    private static partial Regex WordAfterName();

    [GeneratedRegex(@"^(?>[\w$]{0,80})(?:(?<=ice)(?!\w)|[}@/(]|\.[\w$]|(?<=ion):)")]
    private static partial Regex RestOfName();
}
