using System.Globalization;
using System.Text;
using ServiceLaunch.Input;

namespace ServiceLaunch.Reports;

/// <summary>Small pieces of text that every report needs, and the escaping of a user's words.</summary>
internal static class SafeText
{
    /// <summary>
    /// Spells out what a terminal would obey and what XML cannot hold, so that a user's text stays text on one line.
    /// </summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        var plain = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is '\n' or '\r' or '\t')
                plain.Append(
                    rune.Value switch
                    {
                        '\n' => @"\n",
                        '\r' => @"\r",
                        _ => @"\t",
                    }
                );
            else if (IsUnprintable(rune))
                plain.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            else
                plain.Append(rune.ToString());
        }

        return plain.ToString();
    }

    /// <summary>"1 spec", "2 specs".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"API 23, 26-30".</summary>
    public static string Levels(IEnumerable<int> levels) => $"API {LevelRanges.Of(levels)}";

    // Controls, line and paragraph separators, the marks that reverse the direction of text, and non-characters.
    private static bool IsUnprintable(Rune rune) =>
        Rune.IsControl(rune)
        || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
}
