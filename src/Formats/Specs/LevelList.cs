using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>Reads a list of API levels, in which "28+" means that level and all later ones.</summary>
internal static class LevelList
{
    public static List<Platform> Read(Node levels)
    {
        var words = levels.Items.SelectMany(item =>
            item.Text.Split(',', StringSplitOptions.TrimEntries).Select(item.With)
        );
        var named = words
            .SelectMany(word =>
                word.Text.EndsWith('+')
                    ? Platform.All.SkipWhile(level => level != SetupReader.ReadLevel(word.With(word.Text[..^1])))
                    : [SetupReader.ReadLevel(word)]
            )
            .ToHashSet();
        return named.Count > 0
            ? [.. Platform.All.Where(named.Contains)]
            : throw levels.Error("the list of levels is empty");
    }
}
