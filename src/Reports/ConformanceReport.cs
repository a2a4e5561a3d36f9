using System.Text.Json.Nodes;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>The report of conform or verify, which tells each cause once however many scenarios it fails.</summary>
internal static class ConformanceReport
{
    private const int Indent = 2;
    private const string BrokenDriver = "broken-driver";

    /// <summary>So many failures that have no cause, or reasons for skipping, are spelt out.</summary>
    private const int MostListed = 8;

    /// <summary>The report with its causes among the keys of its JSON.</summary>
    public static Report WithJson(Report report) =>
        report with
        {
            ExtraJson = new()
            {
                ["causes"] = JsonOf(report.Causes.Where(cause => cause.Excuse is null)),
                ["toleratedCauses"] = JsonOf(report.Causes.Where(cause => cause.Excuse is not null)),
            },
        };

    public static Page Text(Report report, int width = Page.Unbounded, bool verbose = false)
    {
        if (verbose)
            return TextReport.Of(report, width, verbose);
        var page = new Page(width);
        var failing = report.Causes.Where(cause => cause.Excuse is null).ToList();
        foreach (var cause in failing)
            CauseText.Write(page, cause, namesPlace: report.Command == "verify");
        var entries = ResultGroups.Entries(report);
        WriteOthers(page, entries.FindAll(entry => entry.Finding is { Cause: null, Id: not BrokenDriver }));
        page.Gap();
        foreach (
            var same in entries.Where(entry => entry.Finding.Id == BrokenDriver).GroupBy(entry => entry.Finding.Summary)
        )
            page.Hanging(
                [TextReport.Badge(Verdict.Failed)],
                $"{same.Key} ({SafeText.Count(same.Count(), "scenario")}; the errors say more)"
            );
        page.Gap();
        WriteRemarks(page, report);
        page.Gap();
        WarningList.Write(page, report.AllWarnings(), verbose);
        page.Gap();
        foreach (var note in report.Notes)
            page.Paragraph(0, new(note, Tone.Faint));
        if (report.Results.DistinctBy(ResultGroups.Identity).Count() < report.Results.Count)
            page.Paragraph(0, new("A scenario passes, fails or is skipped once at each of its levels.", Tone.Faint));
        page.Gap();

        // One fault fails scenarios of every topic, so a score by topic would point away from it.
        if (failing.Count == 0)
            ScoreTable.Write(page, report);
        else
            page.Paragraph(0, $"To tolerate these causes and nothing else, add: --allow {AllowList(report)}");
        page.Gap();
        var causes = failing.Count == 0 ? "" : $"{SafeText.Count(failing.Count, "cause")}; ";
        var tone = report.ExitCode switch
        {
            0 when report.AllWarnings().Count == 0 => Tone.Good,
            0 or 3 => Tone.Warning,
            _ => Tone.Bad,
        };
        page.Paragraph(0, new(causes + TextReport.Conclusion(report, entries), tone));
        return page;
    }

    private static string AllowList(Report report) =>
        string.Join(',', report.Causes.Where(cause => cause.Excuse is null).Select(cause => cause.Id));

    private static JsonArray JsonOf(IEnumerable<FoundCause> causes) =>
        new([
            .. causes.Select(cause => new JsonObject
            {
                ["id"] = cause.Id,
                ["summary"] = cause.Summary,
                ["rule"] = cause.Rule,
                ["count"] = cause.Scenarios.Count,
                ["api"] = cause.Example.Api,
                ["deviation"] = cause.Example.Summary,
                ["steps"] = JsonReport.Steps(cause.Example.Run),
            }),
        ]);

    /// <summary>Stale entries and repairs.</summary>
    private static void WriteOthers(Page page, List<Entry> entries)
    {
        foreach (var (finding, result, results, fails) in entries.Take(MostListed))
        {
            var levels = SafeText.Levels(results.Select(each => each.Api));
            var isRepair = finding.Kind == FindingKind.Repair;
            page.Gap();
            page.Hanging(
                [fails ? TextReport.Badge(Verdict.Failed) : new("REPAIR ", Tone.Warning)],
                new($"{(isRepair ? finding.Id : result.Name)} ({levels})", Tone.Strong)
            );
            TextReport.Explain(page, finding with { Location = finding.Location ?? result.Location });
            if (fails && finding.Run is { Steps.Count: > 0 } run)
                RunTable.Write(page, new RunTimeline(run, finding), 2 * Indent);
        }

        if (entries.Count > MostListed)
            page.Paragraph(0, new($"and {entries.Count - MostListed} more (--verbose lists them)", Tone.Faint));
    }

    private static void WriteRemarks(Page page, Report report)
    {
        foreach (var cause in report.Causes.Where(cause => cause.Excuse is not null))
            page.Hanging(
                [new($"{cause.Excuse!.ToUpperInvariant()} ", Tone.Warning)],
                $"{cause.Id}: {cause.Summary} ({SafeText.Count(cause.Scenarios.Count, "scenario")})"
            );
        var remarks = ResultGroups
            .Remarks(report)
            .OrderBy(remark => remark.Key.Verdict)
            .ThenBy(remark => remark.All(result => result.States == 0))
            .ThenByDescending(remark => remark.Count())
            .ToList();
        foreach (var remark in remarks.Take(MostListed))
            page.Hanging([TextReport.Badge(remark.Key.Verdict)], $"{remark.Key.Note} ({remark.Count()})");
        if (remarks.Skip(MostListed).Sum(remark => remark.Count()) is > 0 and var more)
            page.Hanging([TextReport.Badge(Verdict.Skipped)], $"for other reasons, which --verbose lists ({more})");
    }
}
