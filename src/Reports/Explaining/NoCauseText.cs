using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Catalogue;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>What to tell someone whose log shows no cause: what was looked for, and what to collect.</summary>
internal static class NoCauseText
{
    /// <summary>Each is what to collect, and the command that does.</summary>
    public static readonly IReadOnlyList<(string What, string Command)> ToCollect =
    [
        (
            "The minute before the failure, with ActivityManager's lines, which a filter by package hides.",
            "adb logcat -d -b main,system,crash,events -v threadtime"
        ),
        ("The state of the app's services.", "adb shell dumpsys activity services PACKAGE"),
        ("Or a bug report, which has both and can be given as it is.", "adb bugreport report.zip"),
    ];

    public static void Write(Page page, Explanation explanation, bool verbose)
    {
        var read =
            explanation.Lines == 0
                ? "The input is empty."
                : $"Nothing in {SafeText.Count(explanation.Lines, "line")} shows a known failure of a service.";
        page.Hanging([new("NO CAUSE ", Tone.Warning)], new(read, Tone.Strong));
        if (explanation.NearMisses.Count > 0)
            Heading(page, "These are no cause by themselves:");
        foreach (var miss in explanation.NearMisses)
            page.Hanging([new($"  {Wording.Place(miss.Place!.Value)}  ", Tone.Faint)], miss.Text);
        WriteLookedFor(page, verbose);
        Heading(page, "Collect one of these, and try again:");
        page.Hanging(["  - "], "From a crash reporter, the whole trace with its message and every \"Caused by\".");
        foreach (var (what, command) in ToCollect)
        {
            page.Hanging(["  - "], what);
            page.Line("        ", command);
        }
    }

    private static void WriteLookedFor(Page page, bool verbose)
    {
        var causes = CauseCatalogue.Causes;
        Heading(page, $"It looked for {causes.Count} causes{(verbose ? "" : ", whose messages --verbose lists")}:");
        if (!verbose)
            page.Paragraph(2, new(string.Join(", ", causes.Select(cause => cause.Id)), Tone.Faint));
        foreach (var cause in verbose ? causes : [])
            page.Hanging([$"  {cause.Id}: "], new(cause.Message, Tone.Faint));
    }

    private static void Heading(Page page, string text)
    {
        page.Gap();
        page.Paragraph(0, text);
    }
}
