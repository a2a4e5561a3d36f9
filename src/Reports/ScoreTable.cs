using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>
/// How many passed of those tried, by topic and level. Neighbouring levels share a column if they failed alike.
/// </summary>
internal static class ScoreTable
{
    private const int NarrowestColumn = 10;

    public static void Write(Page page, Report report)
    {
        var tried = report.Results.Where(result => result.Verdict != Verdict.Skipped).ToList();
        if (tried.Count == 0 || report.Results.DistinctBy(ResultGroups.Identity).Count() < 2)
            return;
        var topics = tried
            .GroupBy(result => SafeText.Of(result.Topic))
            .OrderBy(topic => topic.Key, StringComparer.Ordinal)
            .ToList();
        var nameWidth = topics.Select(topic => topic.Key.Length).Append("passed".Length).Max();
        var ranges = Ranges(tried);
        var columns = ranges.Select(levels => new Column(SafeText.Levels(levels), levels)).ToList();
        var all = new Column("all", [.. ranges.SelectMany(levels => levels)]);
        if (columns.Count > 1 && nameWidth + columns.Sum(column => column.Width) + all.Width > page.Width)
            columns.Clear();
        if (columns.Count != 1)
            columns.Add(all);
        var heads = columns.Select(column => column.Head.PadLeft(column.Width));
        page.Line(new Span("passed".PadRight(nameWidth) + string.Concat(heads), Tone.Faint));
        foreach (var topic in topics)
            page.Line([topic.Key.PadRight(nameWidth), .. columns.Select(column => Score(column, topic))]);
    }

    /// <summary>The levels in order, cut wherever the scenarios that did not pass change.</summary>
    public static List<List<int>> Ranges(IEnumerable<Result> results)
    {
        var (ranges, before) = (new List<List<int>>(), (HashSet<object>?)null);
        foreach (var level in results.GroupBy(result => result.Api).OrderBy(level => level.Key))
        {
            var faults = level
                .Where(result =>
                    result
                        is { Verdict: Verdict.Failed or Verdict.Inconclusive }
                            or { Verdict: Verdict.Skipped, Warnings.Count: > 0 }
                )
                .Select(result => (object)(ResultGroups.Identity(result), result.Verdict))
                .ToHashSet();
            if (before?.SetEquals(faults) != true)
                ranges.Add([]);
            ranges[^1].Add(level.Key);
            before = faults;
        }

        return ranges;
    }

    private static Span Score(Column column, IEnumerable<Result> topic)
    {
        var tried = topic.Where(result => column.Levels.Contains(result.Api)).ToList();
        var passed = tried.Count(result => result.Verdict == Verdict.Passed);
        var tone =
            tried.Count == 0 ? Tone.Faint
            : passed == tried.Count ? Tone.Good
            : tried.Exists(result => result.Verdict == Verdict.Failed) ? Tone.Bad
            : Tone.Warning;
        return new((tried.Count == 0 ? " -" : $" {passed}/{tried.Count}").PadLeft(column.Width), tone);
    }

    private sealed record Column(string Head, List<int> Levels)
    {
        public int Width => Math.Max(NarrowestColumn, Head.Length + 2);
    }
}
