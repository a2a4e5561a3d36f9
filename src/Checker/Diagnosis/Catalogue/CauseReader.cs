using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>Reads the files of the catalogue. The README beside them describes their keys.</summary>
internal static class CauseReader
{
    public static Cause Read(string id, Node document) => Read(document, keys =>
        {
            var (levels, target, symptom) = (Levels(keys["levels"]), keys["target"], keys["symptom"]);
            return new Cause
            {
                Id = id,
                Message = Text(keys, "message"),
                Summary = Text(keys, "summary"),
                Explanation = Text(keys, "explanation"),
                Source = Text(keys, "source"),
                Levels = levels,
                Naming = keys["named"]?.Enum<Naming>("naming") ?? Naming.Message,
                Signs = Signs(keys["signs"]),
                Sequences = Texts(keys["sequences"]),
                Clues = Clues(keys["clues"]),
                Histories =
                [
                    .. keys.Required("histories")
                        .Entries.Select(each => ReadHistory(each.Key.Text, each.Value, levels, target, symptom)),
                ],
            };
        });

    public static List<Clue> Clues(Node? clues) =>
        [.. (clues?.Entries ?? []).Select(each => ReadClue(each.Key.Text, each.Value))];

    private static Clue ReadClue(string id, Node node) =>
        node.Scalar is { } meaning ? new(id, meaning.Trim()) : Read(node, keys =>
            {
                var clue = new Clue(id, Text(keys, "means"))
                {
                    Signs = Signs(keys["signs"]),
                    Nearby = Signs(keys["nearby"]),
                    Levels = Levels(keys["levels"]),
                };
                return keys["within"] is { } time
                    ? clue with
                    {
                        Within = TimeSpan.FromMilliseconds(time.Duration),
                    }
                    : clue;
            });

    private static History ReadHistory(string id, Node node, LevelRange causeLevels, Node? target, Node? symptom) =>
        Read(node, keys =>
        {
            var levels = Levels(keys["levels"]).Intersect(causeLevels);
            var specLevels = Levels(keys["specLevels"]).Intersect(levels);
            var type = keys["type"]?.Enum<ForegroundTypes>("type") ?? ForegroundTypes.DataSync;
            var patterns = Texts(keys["symptom"] ?? symptom);
            return new History
            {
                Id = id,
                Title = Text(keys, "title"),
                Levels = levels,
                LeastTarget = (keys["target"] ?? target)?.Integer() ?? 1,
                ShownBy = Texts(keys["shownBy"]),
                SuggestedBy = Texts(keys["suggestedBy"]),
                RuledOutBy = Texts(keys["ruledOutBy"]),
                Fix = Text(keys, "fix"),
                Code =
                [
                    .. Snippet
                        .Languages.Where(language => keys[language] is not null)
                        .Select(language => new Snippet(language, Text(keys, language))),
                ],
                Spec = keys["spec"] is { } spec ? new(spec.Text, patterns, specLevels, type) : null,
                Outside = keys["outside"]?.Text.Trim(),
            };
        });

    private static List<Sign> Signs(Node? signs) => [.. (signs?.Items ?? []).Select(ReadSign)];

    private static Sign ReadSign(Node node) =>
        node.Scalar is { } phrase ? new() { Says = [phrase] } : Read(node, keys => new Sign
            {
                Says = Texts(keys["says"]),
                Lacks = Texts(keys["lacks"]),
                Matches = keys["matches"] is { } pattern
                    ? new Regex(pattern.Text, RegexOptions.CultureInvariant)
                    : null,
                Throws = Texts(keys["throws"]),
                Frames = Texts(keys["frame"]),
                Callers = Texts(keys["calledBy"]),
                LacksFrames = Texts(keys["lacksFrame"]),
                TopFrames = Texts(keys["topFrame"]),
                Follows = Texts(keys["follows"]),
                Caveat = keys["caveat"]?.Text.Trim(),
            });

    private static T Read<T>(Node node, Func<Fields, T> read)
    {
        var keys = new Fields(node);
        var value = read(keys);
        keys.RejectUnknown();
        return value;
    }

    private static LevelRange Levels(Node? levels) => levels is null ? LevelRange.All : LevelRange.Parse(levels.Text);

    private static string Text(Fields keys, string key) => keys.Required(key).Text.Trim();

    private static List<string> Texts(Node? texts) => [.. (texts?.Items ?? []).Select(item => item.Text)];
}
