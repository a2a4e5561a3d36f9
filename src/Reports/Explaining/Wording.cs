using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Input;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>The sentences that every form of an explanation shares.</summary>
internal static class Wording
{
    /// <summary>Of a longer line of the log the middle is left out.</summary>
    private const int LongestExcerpt = 400;

    /// <summary>The text of a bug report has the device, the build and the date in its name.</summary>
    private const int LongestName = 32;

    public static string Of(Standing standing) => standing == Standing.RuledOut ? "ruled out" : standing.Word();

    public static string Of(Evidence evidence) =>
        evidence.Place is { } place
            ? $"{evidence.Text.TrimEnd('.')} ({(evidence.IsInProject ? place.ToString() : Place(place))})."
            : evidence.Text;

    /// <summary>The file is named only if it is one of several in an archive.</summary>
    public static string Place(Location place) =>
        place.File.LastIndexOf('!') is >= 0 and var mark
            ? $"{Shorten(place.File[(mark + 1)..])}:{place.Line}"
            : $"line {place.Line}";

    public static string Excerpt(string text) =>
        text.Length <= LongestExcerpt ? text : $"{text[..(LongestExcerpt / 2)]} … {text[^(LongestExcerpt / 2)..]}";

    /// <summary>What a cause is about and where it first shows, in a few words.</summary>
    public static string Subject(CauseDiagnosis diagnosis)
    {
        var name = diagnosis.Services.Count > 0 ? diagnosis.Services[0] : diagnosis.Particulars.Package;
        var others = diagnosis.Services.Count > 1 ? $" and {diagnosis.Services.Count - 1} more" : "";
        return $"{name ?? "no service named"}{others}, {Place(diagnosis.Lines[0].Place)}";
    }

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
                proof.Substitutions.Prepend($"Proved at {SafeText.Levels(proof.Levels)}.")
            ),
            { History.Outside: { } lack } => $"Not proved, being outside the model: {lack}.",
            _ => "Not proved: the model could not run this history on this device.",
        };

    public static string Conclusion(Explanation explanation) =>
        "Proved means that on the model the history fails in this way, and that with its fix no interleaving does."
        + (
            explanation.Notes.Count == 0 ? " --save FOLDER writes both as specs, and --html FILE draws their runs." : ""
        );

    private static string Shorten(string name) => name.Length <= LongestName ? name : $"{name[..9]}…{name[^6..]}";
}
