using ServiceLaunch.Exploration;
using ServiceLaunch.Projects;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>
/// What <c>explore</c> found in a real app, on one screen: what is proved, then what is possible, each with its run as
/// long as there is room. What the source speaks against, and Android's own defects, get a line.
/// </summary>
internal sealed class AppReport(Project project, Report report, bool verbose)
{
    public const int MostLines = 60;

    private const int Indent = 2;
    private const int MostLikewise = 4;
    private const int MostNamed = 8;
    private const int MostUnlikely = 3;
    private const int MostWarnings = 3;
    private const int MostNotes = 10;

    private readonly List<AppFinding> findings = AppFinding.AllOf(report);

    private List<AppFinding> Shown =>
        field ??= findings.FindAll(each => verbose || each is { IsNotable: true, Assessment.IsInBaseline: false });

    public Page Text(int width)
    {
        // Runs give way first, from the last. Then whole findings shrink to a line, and at last to a count.
        var count = Math.Min(Shown.Count, MostLines);
        var layouts = Enumerable
            .Range(0, (3 * count) + 1)
            .Select(cut => new Layout(count - cut, (2 * count) - cut, Math.Min(count, (3 * count) - cut)));
        var layout = verbose
            ? new(Shown.Count, Shown.Count, Shown.Count)
            : layouts.FirstOrDefault(each => Write(Page.Unbounded, each).Lines.Count <= MostLines, new(0, 0, 0));
        return Write(width, layout);
    }

    private static string Place(Input.Location? location) =>
        $"{(location is { } place ? place with { Column = 0 } : null)}";

    private static string Tell(Hint hint) =>
        hint.Location is null ? hint.Text : $"{hint.Text} at {Place(hint.Location)}";

    private string Listed(List<string> names) =>
        verbose || names.Count <= MostNamed
            ? string.Join(", ", names)
            : $"{string.Join(", ", names.Take(MostNamed))} and {names.Count - MostNamed} more";

    private Page Write(int width, Layout layout)
    {
        var page = new Page(width);
        WriteApp(page);
        foreach (var (index, finding) in Shown.Take(layout.Listed).Index())
        {
            if (index <= layout.Explained)
                page.Gap();
            if (index < layout.Explained)
                Explain(page, finding, hasRun: index < layout.WithRuns);
            else
                page.Hanging(
                    [finding.Badge],
                    $"{finding.Title}: {Place(finding.Finding.Location)}: {finding.Finding.Summary}"
                );
        }

        if (Shown.Count > layout.Listed)
            page.Paragraph(0, $"and {Shown.Count - layout.Listed} more findings");
        page.Gap();
        WriteFolded(page);
        WarningList.Write(page, report.AllWarnings().Take(verbose ? int.MaxValue : MostWarnings), verbose);
        page.Gap();
        WriteNotes(page);
        page.Gap();
        WriteConclusion(page, isAbridged: layout.WithRuns < findings.Count);
        return page;
    }

    private void WriteApp(Page page)
    {
        var manifest = project.Manifest;
        var variant = project.Variants.Count > 0 ? $" ({project.Variants[0]})" : "";
        var source = project.MergedManifest ?? project.BuildFile ?? project.ManifestFiles[0];
        page.Hanging(
            [new(manifest.Package.Text, Tone.Strong), ": "],
            $"{SafeText.Count(manifest.Services.Count, "service")}, read from {source}{variant}"
        );
        string Level(string key) => $"{manifest.Origins[key].Value ?? "unknown"} ({manifest.Origins[key].Source})";
        var assumed = manifest.TargetSdkAssumed ? ", so taken to be each level" : "";
        page.Paragraph(0, new($"Minimum SDK {Level("minSdk")}, target {Level("targetSdk")}{assumed}", Tone.Faint));
    }

    private void Explain(Page page, AppFinding entry, bool hasRun)
    {
        var finding = entry.Finding;
        page.Hanging([entry.Badge], new(entry.Title, Tone.Strong));
        page.Paragraph(Indent, $"{Place(finding.Location)}: {finding.Summary}");
        foreach (var hint in entry.Services[0].Hints)
            page.Paragraph(2 * Indent, Tell(hint));
        var others = entry.Services.Skip(1).ToList();
        var hinted = others
            .Where(each => each.Hints.Any(hint => hint.Location is not null))
            .Take(verbose ? others.Count : MostLikewise)
            .ToList();
        foreach (var other in hinted)
            page.Paragraph(
                Indent,
                $"Likewise {other.Component.SimpleName}: {Tell(other.Hints.Last(hint => hint.Location is not null))}"
            );
        if (others.Except(hinted).Select(each => each.Component.SimpleName).ToList() is [_, ..] rest)
            page.Paragraph(Indent, $"{Assessment.LikewiseLead}{Listed(rest)}.");

        // The run has the message of the exception.
        var isMessageInRun = finding.Kind is FindingKind.Crash or FindingKind.Anr && (hasRun || !verbose);
        foreach (
            var line in finding.Details.Where(each =>
                !each.StartsWith(Assessment.LikewiseLead, StringComparison.Ordinal)
                && (!isMessageInRun || each.StartsWith(Advice.Lead, StringComparison.Ordinal))
            )
        )
            page.Paragraph(Indent, line);
        if (!hasRun || entry.Timeline is not { } timeline)
            return;
        var standIn =
            finding.Subject is { } subject && subject != entry.Services[0].Component && subject.Text.Contains('/')
                ? $", with {subject.SimpleName}, which is declared alike"
                : "";
        page.Paragraph(Indent, new($"The run, at API {finding.Api}{standIn}:", Tone.Faint));
        RunTable.Write(page, timeline, 2 * Indent);
    }

    private void WriteFolded(Page page)
    {
        var (defects, unlikely) = (new SortedSet<string>(StringComparer.Ordinal), new List<AppFinding>());
        foreach (var each in findings.Except(Shown).Where(each => !each.Assessment.IsInBaseline))
        {
            if (each.Finding.Kind == FindingKind.Defect)
                defects.Add(each.Finding.Id);
            else
                unlikely.Add(each);
        }

        var causes = unlikely.GroupBy(each => each.Assessment.Cause).ToList();
        foreach (var cause in causes.Take(MostUnlikely))
        {
            var services = cause.SelectMany(each => each.Services).DistinctBy(service => service.Component);
            var reasons = services
                .GroupBy(service => service.Hints[0].Text, service => service.Component.SimpleName)
                .Select(same => $"{Listed([.. same])} ({same.Key})");
            page.Hanging([new("Unlikely: ", Tone.Faint)], $"{cause.Key} in {string.Join("; in ", reasons)}");
        }

        if (causes.Count > MostUnlikely)
            page.Hanging(
                [new("Unlikely: ", Tone.Faint)],
                string.Join(", ", causes.Skip(MostUnlikely).Select(cause => cause.Key))
            );
        if (defects.Count > 0)
            page.Hanging([new("Android's own defects: ", Tone.Faint)], string.Join(", ", defects));
    }

    private void WriteNotes(Page page)
    {
        const string complete = "complete to depth ";
        var remarks = ResultGroups
            .Remarks(report)
            .ToLookup(remark => remark.Key.Note.StartsWith(complete, StringComparison.Ordinal));
        foreach (var remark in remarks[false])
            page.Hanging(
                [TextReport.Badge(remark.Key.Verdict)],
                $"{remark.Key.Note} ({SafeText.Levels(remark.Select(result => result.Api))})"
            );
        var depths = remarks[true]
            .SelectMany(remark => remark)
            .GroupBy(result => result.Note![complete.Length..], result => result.Api)
            .ToList();
        var reached = string.Join("; ", depths.Select(same => $"{same.Key} at {SafeText.Levels(same)}"));
        if (depths.Count > 0)
            page.Paragraph(0, new($"The search is {complete}{reached}.", Tone.Faint));

        // The last notes tell of files that were written.
        var isCut = !verbose && report.Notes.Count > MostNotes;
        IEnumerable<string> notes = isCut
            ?
            [
                .. report.Notes.Take(MostNotes - 2),
                $"({report.Notes.Count - MostNotes + 1} more notes; --verbose shows them.)",
                report.Notes[^1],
            ]
            : report.Notes;
        foreach (var note in notes)
            page.Paragraph(0, new(note, Tone.Faint));
    }

    private void WriteConclusion(Page page, bool isAbridged)
    {
        var counts = findings
            .Where(each => each.Finding.Kind != FindingKind.Defect || each.Assessment.Fails)
            .CountBy(each => each.Standing)
            .Select(count => $"{count.Value} {count.Key}")
            .ToList();
        if (report.AllWarnings().Count is > 0 and var warnings)
            counts.Add(SafeText.Count(warnings, "warning"));
        var verdict = report.ExitCode switch
        {
            0 => Verdict.Passed,
            3 => Verdict.Inconclusive,
            _ => Verdict.Failed,
        };
        var levels = SafeText.Levels(report.Results.Select(result => result.Api));
        var more = isAbridged && !verbose ? "; --verbose shows every run" : "";
        page.Hanging(
            [TextReport.Badge(verdict)],
            $"{string.Join(", ", counts.DefaultIfEmpty("no finding in the app"))} at {levels}{more}"
        );
    }

    /// <summary>How many of the first findings get their run, their explanation, and at least a line.</summary>
    private sealed record Layout(int WithRuns, int Explained, int Listed);
}
