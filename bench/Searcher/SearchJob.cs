using ServiceLaunch.Exploration;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Bench;

/// <summary>Our search of the shared scenario.</summary>
internal sealed record SearchJob(int Depth, int Threads, int? MaxStates = null, Reductions Reductions = Reductions.All)
{
    public SearchAnswer Do()
    {
        var options = new SearchOptions(Depth) { Threads = Threads, Reductions = Reductions };
        var outcome = Search.Run(
            SharedScenario.ActionSpace,
            options with
            {
                MaxStates = MaxStates ?? options.MaxStates,
            }
        );
        var findings = outcome.Discoveries.Select(each => each.Finding).ToList();
        return new(
            outcome.End,
            outcome.States,
            outcome.Steps,
            outcome.VisitedBytes,
            findings.ToDictionary(finding => finding.Id, finding => finding.Run!.OutsideSteps),
            string.Join('\n', findings.Select(finding => $"{finding.Summary} {string.Join(' ', finding.Run!.Steps)}"))
        );
    }
}
