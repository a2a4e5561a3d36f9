using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>Reads API levels as people write them: "28", "26-30", "31+", "all", or a list of those.</summary>
internal static class LevelList
{
    private const string Every = "all";

    public static List<Platform> Read(Node levels)
    {
        var named = WordsOf(levels).SelectMany(Expand).ToHashSet();
        return named.Count > 0
            ? [.. Platform.All.Where(named.Contains)]
            : throw levels.Error("the list of levels is empty");
    }

    /// <summary>
    /// Whether the list asks for levels beyond <see cref="Platform.DefaultLevels"/>. "28+" does not: it may have been
    /// written when 34 was the only level after 28.
    /// </summary>
    public static bool NamesNewLevel(Node levels) =>
        WordsOf(levels)
            .Select(word => word.With(word.Text.TrimEnd('+')))
            .SelectMany(Expand)
            .Any(level => !Platform.DefaultLevels.Contains(level.Api));

    private static IEnumerable<Node> WordsOf(Node levels) =>
        levels.Items.SelectMany(item => item.Text.Split(',', StringSplitOptions.TrimEntries).Select(item.With));

    private static IEnumerable<Platform> Expand(Node word)
    {
        if (word.Text.Equals(Every, StringComparison.OrdinalIgnoreCase))
            return Platform.All;
        if (word.Text.EndsWith('+'))
            return Between(Level(word, word.Text[..^1]), Platform.Levels[^1]);
        if (word.Text.Split(['-', '–'], StringSplitOptions.TrimEntries) is not [[_, ..] from, [_, ..] to])
            return [SetupReader.ReadLevel(word)];

        var (first, last) = (Level(word, from), Level(word, to));
        return first <= last
            ? Between(first, last)
            : throw word.Error($"the range {word.Text} runs backwards; write {last}-{first}");
    }

    private static int Level(Node place, string text) => SetupReader.ReadLevel(place.With(text)).Api;

    private static IEnumerable<Platform> Between(int first, int last) =>
        Platform.All.Where(level => first <= level.Api && level.Api <= last);
}
