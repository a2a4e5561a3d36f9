using ServiceLaunch.Results;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>How the searches of one level came out.</summary>
/// <param name="Searches">Those that were made.</param>
/// <param name="Planned">How many there are in all shards.</param>
/// <param name="Options">Their bounds.</param>
internal sealed record LevelOutcome(
    IReadOnlyList<(SearchPlan Plan, SearchOutcome Outcome)> Searches,
    int Planned,
    ExploreOptions Options
)
{
    public long States => Searches.Sum(each => each.Outcome.States);

    /// <summary>The default bound on states is meant to be reached: it only decides the depth.</summary>
    private SearchEnd End =>
        Searches
            .Select(each => each.Outcome.End)
            .FirstOrDefault(end => end != SearchEnd.Complete && !(Options.IsBudgeted && end == SearchEnd.StateBound));

    private bool HasNoRuns => Planned > 0 && (Searches.Count == 0 || Options.Seeds is { Count: 0 });

    /// <summary>How far the searches went.</summary>
    public string Note =>
        Planned == 0 ? "there is no service to search"
        : HasNoRuns ? "left to other shards"
        : End switch
        {
            SearchEnd.StateBound => $"stopped at the bound on states; {Reach}",
            SearchEnd.MemoryBound => $"{MemoryBound.Note}; {Reach}",
            SearchEnd.Interrupted => Options.Seeds is null ? $"interrupted; {Reach}" : "interrupted",
            _ => Reach,
        };

    private string Reach =>
        (Searches.Min(each => each.Outcome.Depth), Options.Seeds) switch
        {
            (var depth, { } seeds) => $"{seeds.Count:N0} random runs of up to {depth} outside steps",
            (< 0, _) => "not complete to any depth",
            var (depth, _) => $"complete to depth {depth}",
        };

    /// <summary>A pass needs evidence: a search, or else <paramref name="hasOtherEvidence"/>.</summary>
    public Verdict VerdictOn(IEnumerable<Finding> findings, bool hasOtherEvidence = false) =>
        findings.Any(finding => finding.Assessment!.Fails) ? Verdict.Failed
        : End != SearchEnd.Complete || (Planned == 0 && !hasOtherEvidence) ? Verdict.Inconclusive
        : HasNoRuns ? Verdict.Skipped
        : Verdict.Passed;
}
