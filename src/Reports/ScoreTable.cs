using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>How many passed of those tried, by topic and level.</summary>
internal static class ScoreTable
{
    private const int Column = 10;

    public static void Write(Page page, Report report)
    {
        if (report.Results.DistinctBy(ResultGroups.Identity).Count() < 2)
            return;
        var topics = report
            .Results.GroupBy(result => SafeText.Of(result.Topic))
            .OrderBy(topic => topic.Key, StringComparer.Ordinal)
            .ToList();
        var nameWidth = topics.Select(topic => topic.Key.Length).Append("passed".Length).Max();
        var levels = report.Results.Select(result => result.Api).Distinct().Order().ToList();
        if (levels.Count == 1 || nameWidth + (Column * (levels.Count + 1)) > page.Width)
            levels.Clear();
        var heads = levels.Select(api => $"API {api}").Append("all").Select(head => head.PadLeft(Column));
        page.Line(new Span("passed".PadRight(nameWidth) + string.Concat(heads), Tone.Faint));
        foreach (var topic in topics)
            page.Line([
                topic.Key.PadRight(nameWidth),
                .. levels.Select(api => Score([.. topic.Where(result => result.Api == api)])),
                Score([.. topic]),
            ]);
    }

    private static Span Score(List<Result> results)
    {
        var tried = results.Where(result => result.Verdict != Verdict.Skipped).ToList();
        var passed = tried.Count(result => result.Verdict == Verdict.Passed);
        var tone =
            tried.Count == 0 ? Tone.Faint
            : passed == tried.Count ? Tone.Good
            : tried.Exists(result => result.Verdict == Verdict.Failed) ? Tone.Bad
            : Tone.Warning;
        return new((tried.Count == 0 ? " -" : $" {passed}/{tried.Count}").PadLeft(Column), tone);
    }
}
