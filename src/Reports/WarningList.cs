using ServiceLaunch.Input;

namespace ServiceLaunch.Reports;

/// <summary>Warnings as text.</summary>
internal static class WarningList
{
    /// <summary>So many of one kind are spelt out, unless the report is verbose.</summary>
    private const int MostOfAKind = 10;

    public static string Title(Warning warning) =>
        warning.Levels.Count == 0 ? warning.Id : $"{warning.Id} ({SafeText.Levels(warning.Levels)})";

    public static string Sentence(Warning warning) =>
        warning.Location is { } place ? $"{place}: {warning.Summary}" : warning.Summary;

    public static string Line(Warning warning) => SafeText.Of($"warning {Title(warning)}: {Sentence(warning)}");

    public static void Write(Page page, IEnumerable<Warning> warnings, bool verbose)
    {
        foreach (var kind in warnings.GroupBy(warning => warning.Id))
        {
            foreach (var warning in verbose ? kind : kind.Take(MostOfAKind))
            {
                page.Hanging([new("WARNING ", Tone.Warning)], new(Title(warning), Tone.Strong));
                page.Paragraph(2, Sentence(warning));
            }

            if (!verbose && kind.Count() - MostOfAKind is > 0 and var more)
                page.Paragraph(2, new($"and {more} more of this kind (--verbose lists them)", Tone.Faint));
        }
    }
}
