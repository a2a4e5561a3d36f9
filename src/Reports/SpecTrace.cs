using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>The one run that stands for a spec, and the finding that it shows, if any.</summary>
internal sealed record SpecTrace(Result Result, Finding? Finding, Run Run)
{
    /// <summary>
    /// The run of the finding with the given id. Without one: the failing run, else that of a defect which the spec is
    /// about, else the plainest. Of equals the first spec and its newest level are taken, with a preference for
    /// <see cref="Platform.DefaultLevels"/>. Null if there is no such run.
    /// </summary>
    public static SpecTrace? Choose(IEnumerable<(Scenario Scenario, Result Result)> all, string? id) =>
        all.Select(each => (each.Result, Finding: FindingToShow(each.Scenario, each.Result, id)))
            .Where(each => each.Finding is not null || (id is null && each.Result.Example is not null))
            .OrderByDescending(each =>
                (
                    each.Result.Verdict == Verdict.Failed,
                    each.Finding is not null,
                    !NewLevels.Has(each.Result),
                    each.Result.Api
                )
            )
            .Select(each => new SpecTrace(each.Result, each.Finding, each.Finding?.Run ?? each.Result.Example!))
            .FirstOrDefault();

    /// <summary>
    /// The checker's example is its shortest run, in which each step cuts in before the last has taken effect. This
    /// gives each result a run in which the device goes quiet before each step and no fault strikes, if the spec allows
    /// one. The checks are left out, so that a spec which fails has a whole run too.
    /// </summary>
    public static List<Result> WithPlainestRuns(
        IEnumerable<(Spec Spec, Scenario Scenario)> all,
        IEnumerable<Result> results,
        CheckOptions options
    ) =>
        [
            .. all.Zip(results)
                .AsParallel()
                .AsOrdered()
                .Select(each => WithPlainestRun(each.First.Spec, each.First.Scenario, each.Second, options)),
        ];

    public string Diagram(bool fromBoot) => Mermaid.Of(new RunTimeline(Run, Finding, fromBoot));

    public Page Chain(int width, bool fromBoot)
    {
        var page = new Page(width);
        page.Hanging([TextReport.Badge(Result.Verdict)], new($"{Result.Name} (API {Result.Api})", Tone.Strong));
        if (Result.Note is { } note)
            page.Paragraph(2, note);
        if (Finding is not null)
            TextReport.Explain(page, Finding);
        var others = Result.Findings.Where(finding => finding != Finding).Select(finding => finding.Id).ToList();
        if (others.Count > 0)
            page.Paragraph(2, new($"Other runs find {string.Join(", ", others)}; --finding ID shows one.", Tone.Faint));
        WarningList.Write(page, Result.Warnings, verbose: true);
        page.Gap();
        CallChain.Write(
            page,
            new RunTimeline(Run, Finding, fromBoot),
            fromBoot ? Device.Boot(Run.Setup, new() { Trace = true }).Trace : []
        );
        return page;
    }

    private static Result WithPlainestRun(Spec spec, Scenario scenario, Result result, CheckOptions options)
    {
        var stages = scenario.Stages.SelectMany(stage =>
            stage is CheckStage ? [] : new[] { new CheckStage(stage.Location), stage }
        );
        var calm = SpecSearch.Run(
            spec,
            scenario with
            {
                Stages = [.. stages],
                Faults = [],
            },
            options with
            {
                Strict = false,
            }
        );
        return result with { Example = calm.Result.Example ?? result.Example };
    }

    private static Finding? FindingToShow(Scenario scenario, Result result, string? id) =>
        result.Findings.FirstOrDefault(finding =>
            id is not null
                ? finding.Id == id
                : result.Verdict == Verdict.Failed || scenario.Reports.Any(reported => reported.Id == finding.Id)
        );
}
