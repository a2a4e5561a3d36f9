using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>One finding of <c>explore</c> over all the levels that have it.</summary>
/// <param name="Finding">As the first of those levels has it, which for a real app is the newest.</param>
/// <param name="Services">All that it befalls at any of them.</param>
/// <param name="Levels">Those levels.</param>
internal sealed record AppFinding(Finding Finding, IReadOnlyList<AffectedService> Services, IReadOnlyList<int> Levels)
{
    public Assessment Assessment => Finding.Assessment!;

    public RunTimeline? Timeline => field ??= Finding.Run is { Steps.Count: > 0 } run ? new(run, Finding) : null;

    /// <summary>Whether its author should look at it, were there no baseline.</summary>
    public bool IsNotable =>
        Assessment.Fails || (Finding.Kind != FindingKind.Defect && Assessment.Likelihood != Likelihood.Unlikely);

    public string Standing =>
        Assessment.IsInBaseline ? "in the baseline"
        : Assessment.Likelihood == Likelihood.Unlikely ? "unlikely"
        : Assessment.Certainty.Word();

    public Span Badge => new($"{Standing.ToUpperInvariant()} ", Assessment.Fails ? Tone.Bad : Tone.Warning);

    public string Title => $"{ResultGroups.Label(Finding.Kind)}: {Assessment.Cause} ({SafeText.Levels(Levels)})";

    /// <summary>What fails comes first and Android's defects last. Between them, the surest lead.</summary>
    public static List<AppFinding> AllOf(Report report) =>
        [
            .. report
                .Results.SelectMany(result => result.Findings)
                .GroupBy(finding =>
                    (
                        finding.Assessment! with
                        {
                            Services = [],
                            Likelihood = default,
                        },
                        finding.Assessment.Likelihood == Likelihood.Unlikely,
                        finding.Kind
                    )
                )
                .Select(same => new AppFinding(
                    same.First(),
                    [.. same.SelectMany(each => each.Assessment!.Services).DistinctBy(service => service.Component)],
                    [.. same.Select(each => each.Api)]
                ))
                .OrderBy(each =>
                    (each.Finding.Kind == FindingKind.Defect, !each.Assessment.Fails, each.Assessment.IsInBaseline)
                )
                .ThenBy(each => (each.Assessment.Certainty, each.Assessment.Likelihood, each.Finding.Kind)),
        ];
}
