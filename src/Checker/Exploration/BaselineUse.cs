using ServiceLaunch.Baselines;
using ServiceLaunch.Results;

namespace ServiceLaunch.Exploration;

/// <summary>What a report and a baseline have to do with each other.</summary>
internal static class BaselineUse
{
    private const int MostNamed = 3;

    /// <summary>Android's own defects are listed only where they would fail.</summary>
    public static Baseline Of(Report report, bool withDefects) => new(EntriesOf(report, withDefects).ToHashSet());

    /// <summary>A note on the entries that this run did not find, or none.</summary>
    public static IEnumerable<string> NotesOn(Baseline baseline, string path, Report report)
    {
        var stale = baseline
            .Entries.Except(EntriesOf(report, withDefects: true))
            .Select(entry => $"{entry}")
            .Order(StringComparer.Ordinal)
            .ToList();
        var more = stale.Count > MostNamed ? $" and {stale.Count - MostNamed} more" : "";
        return stale.Count == 0
            ? []
            :
            [
                $"{path} lists what this run did not find; --write-baseline drops it: {string.Join(", ", stale.Take(MostNamed))}{more}.",
            ];
    }

    private static IEnumerable<BaselineEntry> EntriesOf(Report report, bool withDefects) =>
        from result in report.Results
        from finding in result.Findings
        where withDefects || finding.Kind != FindingKind.Defect
        from service in finding.Assessment!.Services
        select finding.Assessment!.EntryOf(service);
}
