using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>What logcat, an IDE or a log viewer puts before a message.</summary>
/// <param name="Length">Where the message begins.</param>
/// <param name="Time">See <see cref="LogLine.Time"/>.</param>
/// <param name="Pid">The writer.</param>
/// <param name="Tag">Its tag.</param>
internal sealed partial record LinePrefix(int Length, TimeSpan? Time, int? Pid, string? Tag)
{
    /// <summary>Null if the line begins with none of the known forms.</summary>
    public static LinePrefix? Of(string line)
    {
        var stamp = Timestamp().Match(line);
        var writer = Writer().Match(line, stamp.Length);
        if (!stamp.Success && !writer.Success)
            return null;
        if (!writer.Success)
            writer = BareTag().Match(line, stamp.Length);
        return new(
            stamp.Length + writer.Length,
            stamp.Success ? TimeOf(stamp) : null,
            writer.Groups["pid"].Success ? Number(writer, "pid") : null,
            writer.Success ? writer.Groups["tag"].Value : null
        );
    }

    private static TimeSpan TimeOf(Match stamp)
    {
        // The year is rarely there, and a gap that spans the end of a short month is too long to matter.
        var days = (Number(stamp, "month") * 31) + Number(stamp, "day");
        var seconds = double.Parse(stamp.Groups["seconds"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return new TimeSpan(days, Number(stamp, "hour"), Number(stamp, "minute"), 0)
            + TimeSpan.FromMilliseconds(Math.Round(seconds * 1000));
    }

    private static int Number(Match match, string group) =>
        int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : 0;

    // With or without the date, the year and the zone; or seconds since the epoch or the boot.
    [GeneratedRegex(
        """
            ^ (?>\s{0,12}) \[? \s?
            (?: (?: (?:[0-9]{4}[-/])? (?<month>[0-9]{2}) [-/] (?<day>[0-9]{2}) [\sT]{1,2} )?
                (?<hour>[0-9]{2}) : (?<minute>[0-9]{2}) : (?<seconds>[0-9]{2} (?:[.,][0-9]{1,9})?)
                (?: \s?[+-][0-9]{2}:?[0-9]{2} | Z )?
              | (?<seconds>[0-9]{1,10} \. [0-9]{3,9}) (?=\s+[0-9u]|\s+[VDIWEF]/) )
            [:\]]? \s*
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Timestamp();

    [GeneratedRegex(
        """
            \G (?>\s{0,12}) (?:
                # threadtime, with or without the uid. Some viewers draw the level as a coloured dot.
                (?> \w{1,16}:? \s+)?? (?<pid>[0-9]{1,7}) \s+ [0-9]{1,7} \s+
                (?:[VDIWEFA]|[^\x00-\x7F]{1,3}) \s (?<tag>[^:]{0,80}?) \s{0,40} :
                # long, whose message is on the next line.
              | (?<pid>[0-9]{1,7}) : \s* \w{1,10} \s+ [VDIWEFA] / (?<tag>[^\]]{0,80}?) \s{0,40} \]
                # An app's own log viewer, with no colon after the tag.
              | [VDIWEF] / (?<tag>ActivityManager|AndroidRuntime|ActivityThread|System\.err|MonoDroid|am_\w{1,40})
                (?= \s*$ | (?>\s+) [^(:\uFE55] )
                # brief, time, tag, Eclipse, and Android Studio up to 2022.
              | (?: (?<pid>[0-9]{1,7}) - [0-9]{1,7} / \S{1,200} \s+ )? [VDIWEFA] / (?<tag>[^:(\uFE55]{0,80}?)
                \s{0,40} (?: \( \s* (?:\w{1,16}:\s*)? (?<pid>[0-9]{1,7}) \) )? \s? [:\uFE55]
                # Android Studio since: tag, process and level in columns.
              | (?<pid>[0-9]{1,7}) - [0-9]{1,7} \s+ (?<tag>\S{1,80}) \s+ \S{1,80} \s+ [VDIWEFA] (?=\s|$)
              | (?<tag>(?>[\w.$-]{1,80})) (?> \s+ [\w.:-]{1,80} \s+ ) [VDIWEFA] \s (?=\s|[A-Z])
                # Visual Studio's device log and its output window.
              | (?>[^\t]{1,60}) \t (?:Verbose|Debug|Info|Warning|Error) \t
                (?<pid>[0-9]{1,7}) \t (?<tag>[^\t]{0,80}) (?:\t|$)
              | \[ (?<tag>[A-Za-z][\w.-]{1,40}) \] (?=\s|$)
                # The tag alone.
              | (?:[VDIWEF] \s)?
                (?<tag>ActivityManager|AndroidRuntime|ActivityThread|System\.err|MonoDroid|am_\w{1,40}) \s* :
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Writer();

    // After a time any word before a colon is a tag, unless it is the class of an exception.
    [GeneratedRegex(@"\G(?:[VDIWEF] )?(?<tag>[\w-]{1,40})(?<!Exception|Error) ?:(?= )")]
    private static partial Regex BareTag();
}
