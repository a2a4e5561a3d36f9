using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis;

/// <summary>What is odd about a diagnosis. docs/reference/explain.md lists the ids.</summary>
internal static class DiagnosisWarnings
{
    public static IEnumerable<Warning> Of(IReadOnlyList<CauseDiagnosis> causes, string? package)
    {
        if (package is not null && causes.Count > 0 && !causes.Any(cause => cause.IsOwn))
            yield return new("other-app", $"the causes in this log are those of other apps than {package}");
        foreach (var (range, reason) in causes.Select(cause => cause.Levels).Distinct())
        {
            if (!Platform.Levels.Any(range.Contains))
                yield return new(
                    "level-not-modelled",
                    $"the model lacks {range}, so the nearest is run",
                    reason?.Place
                );
        }

        foreach (var cause in causes.Where(cause => cause.Histories.All(each => each.Standing == Standing.RuledOut)))
        {
            yield return new(
                "no-history-fits",
                $"the evidence rules out every known history of {cause.Cause.Id}; the log, the manifest and the level "
                    + "may be of different builds or devices"
            );
        }
    }
}
