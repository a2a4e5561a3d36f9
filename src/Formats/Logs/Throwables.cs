using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>Finds the exceptions that a line reports, as opposed to those that prose or code only mentions.</summary>
internal static partial class Throwables
{
    /// <summary>Their classes, outermost first. One line may hold a whole chain.</summary>
    public static IReadOnlyList<string> In(string text) =>
        Suffix().IsMatch(text)
            ? [.. Reported().Matches(text).Take(LogLimits.TraceSections).Select(match => match.Groups["class"].Value)]
            : [];

    public static bool Begins(string text) => Reported().Match(text) is { Success: true, Index: 0 };

    /// <summary>Whether a class, which may have its package and outer class, has this simple name.</summary>
    public static bool IsNamed(string thrown, string name) =>
        thrown.EndsWith(name, StringComparison.Ordinal)
        && (thrown.Length == name.Length || thrown[^(name.Length + 1)] is '.' or '$' or '+');

    [GeneratedRegex("Exception|Error|Throwable|Leaked|StackTrace")]
    private static partial Regex Suffix();

    [GeneratedRegex(
        """
            # A class that is missing was not thrown.
            (?<! [\w.$+] | (?:NotFoundException|DefFoundError|Reference) : \s | (?:find|exception) \s class \s "? )
            (?<class>(?>[\w.$+]{8,300}))
            (?<=[\w.] (?:Exception|Error|Throwable) | ServiceConnectionLeaked | app\.StackTrace)
            (?= ["\]]? \s? (?: :(?!:) | ,? $ | \( | - \s ) | ,\w )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Reported();
}
