using System.Text.RegularExpressions;

namespace ServiceLaunch.Generator;

/// <summary>Spells out the parameter lists that one line stands for.</summary>
internal static partial class Overloads
{
    /// <summary>
    /// The list may end at each <c>|</c>. Where Java takes a CharSequence, written <c>text</c>, .NET for Android has
    /// one overload with strings and one with ICharSequence.
    /// </summary>
    public static IEnumerable<string> Of(string parameters)
    {
        var parts = parameters.Split('|', StringSplitOptions.TrimEntries);
        return (
            from count in Enumerable.Range(1, parts.Length)
            let list = string.Join(", ", parts.Take(count).Where(part => part.Length > 0))
            from type in (string[])["string?", "Java.Lang.ICharSequence?"]
            select Text().Replace(list, type)
        ).Distinct();
    }

    public static IEnumerable<string> NamesIn(string parameters) =>
        Name().Matches(parameters).Select(match => match.Value);

    [GeneratedRegex(@"(?<=^|, )text(?= )")]
    private static partial Regex Text();

    [GeneratedRegex(@"(?<= )\w+(?=,|$| =)")]
    private static partial Regex Name();
}
