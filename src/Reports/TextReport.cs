using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>Results as text: for the console, and for the message of a failed test.</summary>
internal static class TextReport
{
    private const int Indent = 2;

    /// <summary>So many scenarios are named where one thing is said about many, unless the report is verbose.</summary>
    private const int MostNamed = 3;

    /// <summary>So many findings that fail nothing get a line each; more are only named.</summary>
    private const int MostListed = 8;

    public static string Of(Result result)
    {
        var page = new Page();
        page.Hanging([Badge(result.Verdict)], $"{result.Name} (API {result.Api})");
        if (result.Note is { } note)
            page.Paragraph(Indent, note);
        foreach (var finding in result.Findings)
        {
            Describe(page, finding with { Location = finding.Location ?? result.Location });
            page.Gap();
        }

        WarningList.Write(page, result.Warnings, verbose: true);
        return page.ToString().TrimEnd();
    }

    public static string Of(Finding finding)
    {
        var page = new Page();
        page.Hanging([$"{ResultGroups.Label(finding.Kind)} "], $"{finding.Id} (API {finding.Api})");
        Describe(page, finding);
        return page.ToString().TrimEnd();
    }

    /// <summary>All but the errors, which belong on standard error.</summary>
    public static Page Of(Report report, int width = Page.Unbounded, bool verbose = false)
    {
        var page = new Page(width);
        if (verbose)
            ListResults(page, report);
        var entries = ResultGroups.Entries(report);
        foreach (var entry in entries.Where(entry => entry.Fails || verbose || report.IsSearch()))
            Tell(page, report, entry, verbose);

        // A check that does not hold, and yet fails nothing, is told of by a warning.
        if (!verbose && !report.IsSearch())
            Summarise(page, entries.FindAll(entry => !entry.Fails && entry.Finding.Kind != FindingKind.Expectation));
        page.Gap();
        foreach (var remark in ResultGroups.Remarks(report))
        {
            var levels = report.IsSearch() ? $" ({SafeText.Levels(remark.Select(result => result.Api))})" : "";
            page.Hanging([Badge(remark.Key.Verdict)], remark.Key.Note + levels);
            if (!report.IsSearch())
                Name(page, [.. remark], verbose);
        }

        page.Gap();
        WarningList.Write(page, report.AllWarnings(), verbose);
        page.Gap();
        foreach (var note in report.Notes)
            page.Paragraph(0, new(note, Tone.Faint));
        page.Gap();
        if (!report.IsSearch())
            ScoreTable.Write(page, report);
        page.Gap();
        page.Paragraph(
            0,
            new(
                Conclusion(report, entries),
                report.ExitCode switch
                {
                    0 when report.AllWarnings().Count == 0 => Tone.Good,
                    0 or 3 => Tone.Warning,
                    _ => Tone.Bad,
                }
            )
        );
        return page;
    }

    public static string Conclusion(Report report, IReadOnlyList<Entry> entries)
    {
        var states = report.Results.Sum(result => result.States);
        var levels = SafeText.Levels(report.Results.Select(result => result.Api));
        var scenarios = SafeText.Count(report.Results.DistinctBy(ResultGroups.Identity).Count(), "scenario");
        var scope =
            report.Results.Count == 0 ? ""
            : report.IsSearch() ? $" at {levels}"
            : $": {scenarios} at {levels}";
        var outcome =
            !report.IsSearch() || report.Results.Count == 0
                ? ResultGroups.Tally(report)
                : SafeText.Count(entries.Count, "finding")
                    + (report.Count(Verdict.Inconclusive) > 0 ? " in an incomplete search" : "");
        return outcome
            + scope
            + (states > 0 ? $"; {SafeText.Count(states, "state")}" : "")
            + (report.AllWarnings().Count is > 0 and var warnings ? $"; {SafeText.Count(warnings, "warning")}" : "")
            + (report.Errors.Count > 0 ? $"; {SafeText.Count(report.Errors.Count, "error")}" : "");
    }

    public static Tone ToneOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Passed => Tone.Good,
            Verdict.Failed => Tone.Bad,
            Verdict.Inconclusive => Tone.Warning,
            _ => Tone.Faint,
        };

    public static Span Badge(Verdict verdict) => new(verdict.Word().ToUpperInvariant() + " ", ToneOf(verdict));

    /// <summary>All of a finding but its run.</summary>
    public static void Explain(Page page, Finding finding)
    {
        page.Paragraph(Indent, finding.Location is { } place ? $"{place}: {finding.Summary}" : finding.Summary);
        foreach (var line in ResultGroups.DetailLines(finding))
            page.Paragraph(Indent, line);
    }

    private static void ListResults(Page page, Report report)
    {
        foreach (var same in report.Results.GroupBy(result => (ResultGroups.Identity(result), result.Verdict)))
            page.Hanging(
                [Badge(same.Key.Verdict)],
                $"{same.First().Topic}/{same.First().Name} ({SafeText.Levels(same.Select(result => result.Api))})"
            );
    }

    private static void Tell(Page page, Report report, Entry entry, bool verbose)
    {
        var finding = entry.Finding;
        var isOfOneScenario = entry is { Fails: true, Scenarios: 1 } && !report.IsSearch();
        var (label, tone) = (ResultGroups.Label(finding.Kind), entry.Fails ? Tone.Bad : Tone.Warning);
        page.Gap();
        page.Hanging(
            [isOfOneScenario ? Badge(Verdict.Failed) : new($"{label.ToUpperInvariant()} ", tone)],
            new($"{(isOfOneScenario ? entry.Result.Name : finding.Id)} ({entry.Levels})", Tone.Strong)
        );
        Describe(
            page,
            report.IsSearch() ? finding : finding with { Location = finding.Location ?? entry.Result.Location }
        );
        if (isOfOneScenario || report.IsSearch())
            return;
        page.Paragraph(Indent, entry.Fails ? "It fails:" : "It shows in:");
        Name(page, entry.Results, verbose);
    }

    private static void Describe(Page page, Finding finding)
    {
        Explain(page, finding);
        if (finding.Run is not { Steps.Count: > 0 } run)
            return;
        page.Paragraph(Indent, new($"The run, at API {finding.Api}:", Tone.Faint));
        RunTable.Write(page, new RunTimeline(run, finding), 2 * Indent);
    }

    private static void Summarise(Page page, List<Entry> entries)
    {
        if (entries.Count == 0)
            return;
        page.Gap();
        page.Paragraph(0, "Also found, failing nothing (--verbose shows the runs):");
        if (entries.Count > MostListed)
        {
            foreach (var ids in entries.GroupBy(entry => entry.Finding.Kind, entry => entry.Finding.Id))
                page.Paragraph(
                    Indent,
                    $"{SafeText.Count(ids.Count(), ResultGroups.Label(ids.Key))}: "
                        + string.Join(", ", ids.Order(StringComparer.Ordinal))
                );
            return;
        }

        foreach (var entry in entries)
        {
            var where =
                entry.Scenarios == 1
                    ? entry.Result.Location?.File ?? entry.Result.Name
                    : SafeText.Count(entry.Scenarios, "scenario");
            page.Hanging(
                ["  ", new($"{ResultGroups.Label(entry.Finding.Kind)} ", Tone.Warning)],
                $"{entry.Finding.Id} in {where} ({entry.Levels})"
            );
        }
    }

    private static void Name(Page page, IReadOnlyList<Result> results, bool verbose)
    {
        var scenarios = results.GroupBy(ResultGroups.Identity).ToList();
        foreach (var same in verbose ? scenarios : scenarios.Take(MostNamed))
            page.Paragraph(2 * Indent, $"{same.First().Name} ({SafeText.Levels(same.Select(result => result.Api))})");
        if (!verbose && scenarios.Count > MostNamed)
            page.Paragraph(
                2 * Indent,
                new($"and {scenarios.Count - MostNamed} more (--verbose lists them)", Tone.Faint)
            );
    }
}
