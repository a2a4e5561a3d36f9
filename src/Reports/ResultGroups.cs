using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>Sorts out a report so that each thing is said once.</summary>
internal static class ResultGroups
{
    /// <summary>What a result has in common with the same scenario at other levels.</summary>
    public static object Identity(Result result) => (result.Topic, result.Name, result.Location);

    public static bool IsSearch(this Report report) => report.Command == "explore";

    /// <summary>
    /// Failures first, then what failed nothing. The findings of a search are told apart by what they say, those of
    /// specs by their spec and line, and a rule or defect that many specs run into is one entry.
    /// </summary>
    public static List<Entry> Entries(Report report)
    {
        var all = report.Results.SelectMany(result =>
            result.Findings.Select(finding => (Result: result, Finding: finding, Fails: Fails(report, result, finding)))
        );
        var entries = all.GroupBy(each => KeyOf(report, each.Result, each.Finding, each.Fails))
            .Select(group =>
            {
                var (result, finding, _) = group.MinBy(each => each.Finding.Run?.Steps.Count ?? int.MaxValue);
                return new Entry(
                    finding,
                    result,
                    [.. group.Select(each => each.Result)],
                    group.Any(each => each.Fails)
                );
            });
        return
        [
            .. entries
                .OrderBy(entry => !report.IsSearch() && !entry.Fails)
                .ThenBy(entry => entry.Finding.Kind)
                .ThenBy(entry => report.IsSearch() ? entry.Finding.Run?.OutsideSteps : 0),
        ];
    }

    /// <summary>
    /// Whether the finding is why its result failed. A search goes on after a failure, and its defects are to blame
    /// only if nothing else is.
    /// </summary>
    public static bool Fails(Report report, Result result, Finding finding) =>
        finding.Assessment?.Fails ?? (result.Verdict == Verdict.Failed && IsToBlame(report, result, finding));

    /// <summary>Results with a note, such as why they were skipped, by what it says.</summary>
    public static IEnumerable<IGrouping<(Verdict Verdict, string Note), Result>> Remarks(Report report) =>
        report.Results.Where(result => result.Note is not null).GroupBy(result => (result.Verdict, result.Note!));

    /// <summary>For example "12 passed, 1 failed".</summary>
    public static string Tally(Report report) =>
        report.Results.Count == 0
            ? "nothing was tried"
            : string.Join(
                ", ",
                Enum.GetValues<Verdict>()
                    .Where(verdict => report.Count(verdict) > 0)
                    .Select(verdict => $"{report.Count(verdict)} {verdict.Word()}")
            );

    /// <summary>A detail may be several lines, such as a scenario to paste into a file.</summary>
    public static IEnumerable<string> DetailLines(Finding finding) =>
        finding.Details.SelectMany(detail => detail.Split('\n')).Select(line => line.TrimEnd('\r'));

    public static string Label(FindingKind kind) =>
        kind switch
        {
            FindingKind.Defect => "platform defect",
            FindingKind.Rule => "broken rule",
            FindingKind.Anr => "ANR",
            _ => kind.Word(),
        };

    private static bool IsToBlame(Report report, Result result, Finding finding) =>
        finding.Cause is not null ? true
        : !report.IsSearch() ? ReferenceEquals(finding, result.Findings[0])
        : finding.Kind == FindingKind.Defect ? result.Findings.All(IsWarning)
        : !IsWarning(finding);

    private static bool IsWarning(Finding finding) => finding.Kind is FindingKind.Defect or FindingKind.Exposure;

    private static object KeyOf(Report report, Result result, Finding finding, bool fails) =>
        report.IsSearch() ? (finding.Id, finding.Summary, finding.Assessment?.IsInBaseline)
        : finding.Cause is { } cause ? (cause, finding.Kind)
        : finding.Kind is FindingKind.Defect or FindingKind.Repair || (finding.Kind == FindingKind.Rule && !fails)
            ? (finding.Id, finding.Kind, fails)
        : (Identity(result), finding.Id, finding.Summary, finding.Location);
}
