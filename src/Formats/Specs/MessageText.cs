using System.Text.RegularExpressions;

namespace ServiceLaunch.Specs;

/// <summary>Compares a part of a message, perhaps pasted from logcat, with the message of an event.</summary>
internal static partial class MessageText
{
    /// <summary>
    /// A component may be short or in full (ComponentName.flattenToShortString), and an exception's class may stand
    /// before its message, with or without its package. Case does not count.
    /// </summary>
    public static bool IsIn(string part, Event happened)
    {
        if (happened.Message is not { } message)
            return false;
        var whole = happened.Exception is null ? message : $"{happened.Exception}: {message}";
        return whole.Contains(part, StringComparison.OrdinalIgnoreCase)
            || Shorten(whole).Contains(Shorten(part), StringComparison.OrdinalIgnoreCase)
            || ShortComponent().Replace(whole, "$1/$1.").Contains(part, StringComparison.OrdinalIgnoreCase);
    }

    private static string Shorten(string text) => Qualifier().Replace(FullComponent().Replace(text, "$1/."), "");

    [GeneratedRegex(@"(?<![\w.])([\w.]+)/\1\.")]
    private static partial Regex FullComponent();

    [GeneratedRegex(@"(?<![\w.])([\w.]+)/\.")]
    private static partial Regex ShortComponent();

    [GeneratedRegex(@"\b(?:java|android)\.[a-z]+\.(?:\w+\$)?(?=\w*Exception\b)")]
    private static partial Regex Qualifier();
}
