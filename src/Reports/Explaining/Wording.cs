using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Input;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>The sentences that every form of an explanation shares.</summary>
internal static class Wording
{
    /// <summary>Of a longer line of the log the middle is left out.</summary>
    private const int LongestExcerpt = 400;

    public static string Of(Standing standing) => standing == Standing.RuledOut ? "ruled out" : standing.Word();

    public static string Of(Evidence evidence) =>
        evidence.Place is { } place
            ? $"{evidence.Text.TrimEnd('.')} ({(evidence.IsInProject ? place.ToString() : Place(place))})."
            : evidence.Text;

    /// <summary>The file is named only if it is one of several in an archive.</summary>
    public static string Place(Location place) =>
        place.File.LastIndexOf('!') is >= 0 and var mark
            ? $"{place.File[(mark + 1)..]}:{place.Line}"
            : $"line {place.Line}";

    public static string Excerpt(string text) =>
        text.Length <= LongestExcerpt ? text : $"{text[..(LongestExcerpt / 2)]} … {text[^(LongestExcerpt / 2)..]}";

    public static string Device(CauseDiagnosis diagnosis)
    {
        var target = diagnosis.Particulars.Target is { } sdk ? $", target SDK {sdk}" : "";
        return diagnosis.Levels.Reason is { } reason
            ? $"{diagnosis.Levels.Range}{target}. {Of(reason)}"
            : $"level not shown{target}. This happens on {diagnosis.Levels.Range}.";
    }

    /// <summary>How far the checker stands behind a history and its fix.</summary>
    public static string Proof(WeighedHistory history) =>
        history switch
        {
            { Proof: { } proof } => string.Join(
                " ",
                [
                    $"Proved at {SafeText.Levels(proof.Levels)}:",
                    "this history reaches the symptom, and with the fix no interleaving does.",
                    .. proof.Substitutions,
                ]
            ),
            { History.Outside: { } lack } => $"Not proved. This history is outside the model: {lack}.",
            _ => "Not proved: the model could not run this history on this device.",
        };

    public static string Conclusion(Explanation explanation)
    {
        var proofs = explanation.Proofs.Count();
        var fixes = proofs == 1 ? "1 proved fix" : $"{proofs} proved fixes";
        var more =
            proofs > 0 && explanation.Notes.Count == 0
                ? " --save FOLDER writes the specs, and --html FILE draws their runs."
                : "";
        return $"{SafeText.Count(explanation.Causes.Count, "cause")}, {fixes}.{more}";
    }
}
