using System.Buffers;
using System.Net;
using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>
/// Undoes what terminals, JSON, HTML and Markdown do to a line, and parts lines that were run together.
/// </summary>
internal static partial class PasteCleaner
{
    private static readonly SearchValues<char> Markup = SearchValues.Create("\e\\&<`*\0\u00A0\u200B\uFEFF");

    private static readonly SearchValues<string> Beginnings = SearchValues.Create(
        [" at ", "\tat ", "Caused by", "Scheduling restart", "Start proc", "Force stopping", " (pid "],
        StringComparison.Ordinal
    );

    /// <summary>The lines that this one stood for, with their indentation.</summary>
    public static string[] Clean(string line)
    {
        if (line.AsSpan().ContainsAny(Markup))
            line = Unescape(line);
        if (MayBeSeveral(line))
            line = Seam().Replace(line, "\n");
        if (!line.Contains('\n', StringComparison.Ordinal))
            return [Unquote(line)];
        return Array.ConvertAll(line.Split('\n'), Unquote);
    }

    private static string Unescape(string line)
    {
        line = JsonEscape().Replace(line, escape => Unescaped(escape.ValueSpan.TrimStart('\\')));
        line = HtmlBreak().Replace(line, "\n");
        if (line.Contains('&', StringComparison.Ordinal))
            line = WebUtility.HtmlDecode(line);
        return Decoration().Replace(line, "").Replace('\u00A0', ' ');
    }

    private static string Unescaped(ReadOnlySpan<char> escape) =>
        escape switch
        {
            ['n' or 'r'] => "\n",
            ['t'] => "\t",
            ['u', .. var code] => $"{(char)Convert.ToUInt16(code.ToString(), 16)}",
            _ => escape.ToString(),
        };

    /// <summary>A cheap test that spares nearly every line the search for seams.</summary>
    private static bool MayBeSeveral(string line) =>
        line.Length > 60 && (line.AsSpan().ContainsAny(Beginnings) || LaterPrefix().IsMatch(line.AsSpan(30)));

    private static string Unquote(string line) =>
        line is [>= '0' and <= '9', >= '0' and <= '9', '-', >= '0' and <= '9', >= '0' and <= '9', ' ', ..]
            ? line
            : Quoting().Replace(line, "");

    [GeneratedRegex(@":\d\d\.\d| [VDIWEF]/")]
    private static partial Regex LaterPrefix();

    // Also JSON inside JSON, and the characters that Markdown escapes.
    [GeneratedRegex(@"\\{1,4}(?:[nrt/""$_\[\]]|u[0-9a-fA-F]{4})")]
    private static partial Regex JsonEscape();

    [GeneratedRegex(@"<br ?/?>|</?(?:p|li|div|tr|summary)>")]
    private static partial Regex HtmlBreak();

    // Colour codes, code marks and bold type.
    [GeneratedRegex(@"\e\[[0-9;]{0,40}m|`|(?<!\*)\*\*(?!\*)|</?(?:pre|code|b|details)>|[\0\u200B\uFEFF]")]
    private static partial Regex Decoration();

    [GeneratedRegex(
        """
            ^(?: (?: [ ]{0,3} > [ ]? )+ # a quote in Markdown or mail
              | (?:[\w./-]{1,80}:)? \d{1,8} [:-] [ ]? (?= \d\d-\d\d[ ] | \d{4}-\d\d- | [VDIWEF]/ ) # grep -n
              | \d{3,8} : [ ]
              | \s* " (?: \w{1,40} " [ ]? : [ ]? " | (?= \t? at [ ] ) ) # the start of a JSON string
              | , )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Quoting();

    [GeneratedRegex(
        """
            # The gap before a prefix of logcat.
            (?: (?<=\S) \s | " )
              (?= (?:\d{4}-)? \d\d-\d\d \s \d\d:\d\d:\d\d\.\d{3,9} :? \s{1,8} (?: \d{1,7}[\s-] | [VDIWEF]/ ) )
            | (?<=[^\d:\s]|[\sa-z:]\d{1,9}) \s (?= [VDIWEF]/ [\w.]{2,40} \s{0,8} (?: \(\s{0,5}\d{1,7}\) )? : \s )
            # The gap before a frame, a cause or a line about a process, unless a prefix ends there.
            | (?<=[^:\s\uFE55\]>]) (?<!\s[VDIWEF]) \s
              (?= \s{0,12} (?: at \s [\w$]{1,80} \. [\w$.<>-]{1,300} \s? \( | Caused \s by ) )
            | (?<=[^:\s\uFE55\]]) (?<!\s[VDIWEF]) [ ]
              (?= Scheduling \s restart | Start \s proc \s | Force \s stopping \s | Process \s \S{1,200} \s \(pid )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Seam();
}
