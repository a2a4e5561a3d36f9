using ServiceLaunch.Diagnosis;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>An explanation for the console.</summary>
internal sealed class ExplanationText(Page page, bool verbose)
{
    private const int LabelWidth = 10;
    private const int HistoryIndent = 5;
    private const int MostServicesListed = 5;

    public static Page Of(Explanation explanation, int width, bool verbose)
    {
        var page = new Page(width);
        var text = new ExplanationText(page, verbose);

        // A device's log is full of other apps' troubles, and of lines that did no harm.
        var causes = explanation.Causes.OrderByDescending(cause => (cause.IsOwn, cause.Threw)).ToList();
        var told = causes.FindAll(cause => verbose || cause.IsOwn == causes[0].IsOwn);
        if (causes.Count > 1)
            text.WriteOverview(causes, told);
        foreach (var cause in told)
            text.Write(cause, showsRun: told.Count == 1);
        if (causes.Count == 0)
            NoCauseText.Write(page, explanation, verbose);
        page.Gap();
        WarningList.Write(page, explanation.Warnings, verbose);
        foreach (var note in explanation.Notes)
            page.Paragraph(0, new(note, Tone.Faint));
        if (explanation.Proofs.Any())
            page.Paragraph(0, new(Wording.Conclusion(explanation), Tone.Faint));
        return page;
    }

    private static Tone ToneOf(Standing standing) =>
        standing switch
        {
            Standing.Shown => Tone.Bad,
            Standing.Likely => Tone.Warning,
            Standing.Possible => Tone.Normal,
            _ => Tone.Faint,
        };

    private void WriteOverview(List<CauseDiagnosis> causes, List<CauseDiagnosis> told)
    {
        page.Paragraph(0, new($"{causes.Count} causes:", Tone.Strong));
        var width = causes.Max(cause => cause.Cause.Id.Length);
        foreach (var cause in causes)
        {
            page.Hanging(
                [$"  {cause.Cause.Id.PadRight(width)}  "],
                told.Contains(cause)
                    ? Wording.Subject(cause)
                    : new Span($"{Wording.Subject(cause)}; another app's", Tone.Faint)
            );
        }
    }

    private void Write(CauseDiagnosis diagnosis, bool showsRun)
    {
        page.Gap();
        page.Hanging(
            [new("CAUSE ", Tone.Bad), new($"{diagnosis.Cause.Id}: ", Tone.Strong)],
            new(diagnosis.Cause.Summary, Tone.Strong)
        );
        Field("service", Services(diagnosis));
        Field("device", Wording.Device(diagnosis));
        foreach (var line in diagnosis.Lines)
            Field(Wording.Place(line.Place), Wording.Excerpt(line.Text));
        if (diagnosis.Count > diagnosis.Lines.Count)
            Field("", $"{diagnosis.Count:N0} messages in all show it.");
        if (diagnosis.Caveat is { } caveat)
            Field("but", caveat);
        page.Gap();
        page.Paragraph(2, diagnosis.Cause.Explanation);
        page.Gap();
        page.Paragraph(
            2,
            new(
                diagnosis.Histories.Count == 1 ? "How it comes about:" : "How it comes about, likeliest first:",
                Tone.Strong
            )
        );
        foreach (var (index, history) in diagnosis.Histories.Index())
        {
            if (history.Standing != Standing.RuledOut)
                Write(index + 1, history, verbose || (showsRun && index == 0));
        }

        WriteRuledOut(diagnosis);
    }

    private static string Services(CauseDiagnosis diagnosis) =>
        diagnosis.Services switch
        {
            [] => $"not named in the log, so {Particulars.StockService} stands for it",
            [var only] when new ServiceName(null, only).IsOfLibrary =>
                $"{only}. It is a library's, so a fix inside the service means a newer version of that",
            [var only] => only,
            var all => string.Join(", ", all.Take(MostServicesListed))
                + (all.Count > MostServicesListed ? $" and {all.Count - MostServicesListed} more" : "")
                + ". What follows is about the first.",
        };

    private void Write(int number, WeighedHistory history, bool showsRun)
    {
        page.Gap();
        page.Hanging(
            [$"  {number}. ", new($"{Wording.Of(history.Standing).ToUpperInvariant()} ", ToneOf(history.Standing))],
            new(history.History.Title, Tone.Strong)
        );
        foreach (var evidence in history.Evidence)
            Labelled("Because: ", Wording.Of(evidence));
        if (showsRun && history.Proof is { Symptom: { Run: { } run } symptom })
        {
            page.Paragraph(HistoryIndent, new($"A shortest run, at API {symptom.Api}:", Tone.Faint));
            RunTable.Write(page, new RunTimeline(run, symptom), HistoryIndent + 2);
        }

        Labelled("Fix: ", history.Fix);
        foreach (var line in history.Code.SelectMany(snippet => snippet.Text.Split('\n')))
            page.Line(new string(' ', HistoryIndent + 4), line);
        if (history.StockType is { } type)
            page.Paragraph(HistoryIndent, new($"{type.Word()} stands for your service's type.", Tone.Faint));
        page.Paragraph(HistoryIndent, new(Wording.Proof(history), history.Proof is null ? Tone.Faint : Tone.Good));
    }

    /// <summary>Histories that fall to the same evidence share it, and what shows another is not said again.</summary>
    private void WriteRuledOut(CauseDiagnosis diagnosis)
    {
        var isShown = diagnosis.Histories[0].Standing == Standing.Shown;
        var ruledOut = diagnosis.Histories.Where(history => history.Standing == Standing.RuledOut);
        foreach (var same in ruledOut.GroupBy(history => isShown ? null : history.Evidence[0]))
        {
            page.Gap();
            page.Paragraph(2, new(isShown ? "That rules out:" : "Ruled out:", Tone.Faint));
            foreach (var history in same)
                page.Hanging([new string(' ', HistoryIndent), "- "], new(history.History.Title, Tone.Faint));
            if (same.Key is { } evidence)
                Labelled("Because: ", Wording.Of(evidence));
        }
    }

    private void Field(string label, string value) =>
        page.Hanging([new($"  {label.PadRight(LabelWidth - 1)} ", Tone.Faint)], value);

    private void Labelled(string label, string text) =>
        page.Hanging([new string(' ', HistoryIndent), new(label, Tone.Faint)], text);
}
