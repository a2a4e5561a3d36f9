using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>
/// One thing to tell, with every result that ran into it. <paramref name="Finding"/> has the shortest of their runs.
/// </summary>
internal sealed record Entry(Finding Finding, Result Result, IReadOnlyList<Result> Results, bool Fails)
{
    public string Levels => SafeText.Levels(Results.Select(result => result.Api));

    public int Scenarios => Results.DistinctBy(ResultGroups.Identity).Count();
}
