using Fastenshtein;

namespace ServiceLaunch.Input;

/// <summary>Words for telling a user that a name is not known.</summary>
internal static class Suggestion
{
    private const int LongestEcho = 80;
    private const int MostListed = 64;

    /// <summary>For example: unknown key 'proces'; did you mean 'process'?</summary>
    public static string Unknown(string what, string word, IEnumerable<string> known)
    {
        var choices = known.Distinct().ToList();
        var listed = choices.Take(MostListed).Select(Shorten).Concat(choices.Count > MostListed ? ["…"] : []);
        var hint =
            word.Contains('\u00A0', StringComparison.Ordinal)
                ? "a no-break space does not count as a space; use a plain one"
            : Nearest(word, choices) is { } nearest ? $"did you mean {Quote(nearest)}?"
            : choices.Count == 0 ? "there is none here"
            : $"expected {string.Join(", ", listed)}";
        return $"unknown {what} {Quote(word)}; {hint}";
    }

    /// <summary>The known word that <paramref name="word"/> is probably a slip for.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        if (word.Length > 4 * LongestEcho)
            return null;
        var distance = new Levenshtein(word.ToLowerInvariant());
        return known
            .Select(choice => (Word: choice, Distance: distance.DistanceFrom(choice.ToLowerInvariant())))
            .Where(choice => choice.Distance <= Math.Max(2, word.Length / 3))
            .OrderBy(choice => choice.Distance)
            .Select(choice => choice.Word)
            .FirstOrDefault();
    }

    public static string Quote(string text) => $"'{Shorten(text)}'";

    private static string Shorten(string text) =>
        text.Length > LongestEcho
            ? text[..(LongestEcho - (char.IsLowSurrogate(text[LongestEcho]) ? 1 : 0))] + "…"
            : text;
}
