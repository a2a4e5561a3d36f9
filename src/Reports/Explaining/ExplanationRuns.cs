using ServiceLaunch.Diagnosis;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>An explanation as a report of runs, which the HTML page draws: each history, and then its fix.</summary>
internal static class ExplanationRuns
{
    public static Report Of(Explanation explanation) =>
        new("explain", [.. explanation.Proofs.SelectMany(each => Results(each.Cause, each.History, each.Proof))])
        {
            Headline =
                explanation.Causes.Count == 0
                    ? ("No cause", "Nothing in the log shows one of the known failures of a service.")
                    : ("Explained", "Each history fails on purpose, and is followed by its fix, which passes."),
            Warnings = explanation.Warnings,
            Notes = [.. explanation.Causes.SelectMany(Notes)],
        };

    /// <summary>The newest level stands for the others, whose runs differ little.</summary>
    private static IEnumerable<Result> Results(CauseDiagnosis cause, WeighedHistory history, Proof proof)
    {
        var symptom = proof.Symptom with
        {
            Id = cause.Cause.Id,
            Summary = cause.Cause.Summary,
            Location = null,
            Details =
            [
                .. cause.Lines.Select(line => $"In the log: {Wording.Excerpt(line.Text)}"),
                $"What Android did: {cause.Cause.Explanation}",
                $"This history is {Wording.Of(history.Standing)}.",
                .. history.Evidence.Select(evidence => $"Because: {Wording.Of(evidence)}"),
                $"The fix: {history.Fix}",
                Wording.Proof(history),
            ],
        };
        yield return proof.Faulty.Results[^1] with
        {
            Topic = cause.Cause.Id,
            Findings = [symptom],
        };
        var (spec, result) = (proof.Mended.Spec, proof.Mended.Results[^1]);
        yield return SpecTrace.WithPlainestRuns([(spec, spec.Levels[^1])], [result], new())[0] with
        {
            Topic = cause.Cause.Id,
            Note = history.Fix,
        };
    }

    /// <summary>The histories that have no run.</summary>
    private static IEnumerable<string> Notes(CauseDiagnosis cause) =>
        from history in cause.Histories
        where history.Proof is null
        let rest = history.Standing == Standing.RuledOut
            ? Wording.Of(history.Evidence[0])
            : $"{history.Fix} {Wording.Proof(history)}"
        select $"{cause.Cause.Id}, {Wording.Of(history.Standing)}: {history.History.Title} {rest}";
}
