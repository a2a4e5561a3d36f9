using ServiceLaunch.Baselines;
using ServiceLaunch.Results;

namespace ServiceLaunch.Exploration;

/// <summary>Merges the occurrences of one level, so that each thing is said once.</summary>
internal static class Findings
{
    private const int MostNamed = 8;

    /// <summary>What the app's author can mend comes first, and of that the surest, then the shortest.</summary>
    public static List<Finding> Of(
        IEnumerable<Occurrence> occurrences,
        Baseline baseline,
        Func<Occurrence, bool> fails
    ) =>
        [
            .. occurrences
                .OrderBy(each => (each.IsFromSearch, each.Finding.Run?.OutsideSteps))
                .GroupBy(each =>
                    (
                        each.Key,
                        each.Certainty,
                        IsUnlikely: each.Likelihood == Likelihood.Unlikely,
                        IsInBaseline: baseline.Has(each.Entry)
                    )
                )
                .Select(same => Merge([.. same], same.Key.IsInBaseline, !same.Key.IsInBaseline && fails(same.First())))
                .OrderBy(finding => finding.Kind)
                .ThenBy(finding => finding.Assessment!.Certainty)
                .ThenBy(finding => finding.Assessment!.Likelihood),
        ];

    private static Finding Merge(List<Occurrence> same, bool isInBaseline, bool fails)
    {
        var first = same.MinBy(each =>
            (each.Likelihood, each.Service != each.Finding.Subject, each.Finding.Run?.OutsideSteps)
        )!;
        var services = same.Prepend(first).DistinctBy(each => each.Service).ToList();
        var finding = first.Finding;

        // An occurrence about a connection or a process has no likeness to name.
        List<Name> others = [.. services.Skip(1).Select(each => each.Service).Where(name => name.Text.Contains('/'))];
        return finding with
        {
            Location = first.Location,
            Details = others.Count == 0 ? finding.Details : [Likewise(others, finding.Kind), .. finding.Details],
            Assessment = new(first.Cause, first.Certainty)
            {
                Detail = first.Detail,
                Likelihood = first.Likelihood,
                Services = [.. services.Select(each => new AffectedService(each.Service, each.Location, each.Hints))],
                Fails = fails,
                IsInBaseline = isInBaseline,
            },
        };
    }

    /// <summary>What the author has to mend service by service is listed in full.</summary>
    private static string Likewise(List<Name> services, FindingKind kind)
    {
        var counts = services.CountBy(service => service.SimpleName).ToDictionary();
        var names = services
            .Take(kind == FindingKind.Defect ? MostNamed : services.Count)
            .Select(service => counts[service.SimpleName] > 1 ? service.Text.Split('/', 2)[1] : service.SimpleName)
            .ToList();
        var more = names.Count < services.Count ? $" and {services.Count - names.Count} more" : "";
        return $"{Assessment.LikewiseLead}{string.Join(", ", names)}{more}.";
    }
}
