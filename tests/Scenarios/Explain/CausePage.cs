using System.Text;
using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Catalogue;

namespace ServiceLaunch.Tests.Explain;

/// <summary>Writes the reference page of a cause from the catalogue.</summary>
internal sealed class CausePage
{
    public const string Mark = "<!-- Generated from src/Checker/Diagnosis/Catalogue/Causes. Edit the cause there. -->";

    private readonly StringBuilder page = new();
    private readonly Cause cause;

    private CausePage(Cause cause) => this.cause = cause;

    public static string Of(Cause cause) => new CausePage(cause).Write();

    public static string Index() =>
        $"""
            # Crashes and log messages of Android services

            {Mark}

            A page for each cause that [`servicelaunch explain`](../explain.md) knows: what Android did,
            the histories that lead there, and the fix for each.

            | message | what it means | id |
            |---|---|---|
            {string.Join(
                "\n",
                CauseCatalogue.Causes.Select(each =>
                    $"| [{Prose(each.Message)}]({each.Id}.md) | {each.Summary} | `{each.Id}` |"
                )
            )}

            ## Lines that are no cause by themselves

            {string.Join("\n", CauseCatalogue.NearMisses.Select(miss => $"- {Prose(miss.Meaning)}"))}

            """;

    /// <summary>Markdown would take an XML element for HTML.</summary>
    private static string Prose(string text) => text.Replace("<", "&lt;", StringComparison.Ordinal);

    private static string Any(IEnumerable<string> names) =>
        string.Join(
            " or ",
            names.Select(name => $"`{name.Trim().Replace("${class}", "CLASS", StringComparison.Ordinal)}`")
        );

    private static string Describe(Sign sign)
    {
        string?[] parts =
        [
            sign.Says.Count > 0 ? string.Join(" with ", sign.Says.Select(phrase => Any([phrase]))) : null,
            sign.Throws.Count > 0 ? Any(sign.Throws) : null,
            sign.TopFrames.Count > 0 ? $"{Any(sign.TopFrames)} as the top frame" : null,
            sign.Frames.Count > 0 ? $"a frame of {Any(sign.Frames)}" : null,
            sign.Callers.Count > 0 ? $"called by {Any(sign.Callers)}" : null,
            sign.Follows.Count > 0 ? $"after {Any(sign.Follows)}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string AsDiff(string line) =>
        line.EndsWith("# faulty", StringComparison.Ordinal) ? $"-{line[..^8].TrimEnd()}"
        : line.EndsWith("# mended", StringComparison.Ordinal) ? $"+{line[..^8].TrimEnd()}"
        : $" {line}";

    private string Write()
    {
        Block($"# {Prose(cause.Message)}");
        Block(Mark);
        Block($"{cause.Summary} It happens on {cause.Levels}.");
        Block(
            $"`servicelaunch explain crash.txt` reports it as `{cause.Id}`, and uses the rest of your log to "
                + "narrow the histories below. See [explain](../explain.md), or [the other causes](README.md)."
        );
        Block("## What Android did");
        Block(Prose(cause.Explanation));
        Block($"In Android's source: `{cause.Source}`.");
        Block("## How a log shows it");
        Block(
            string.Join(
                "\n",
                cause.Signs.Select(Describe).Concat(cause.Sequences).Distinct().Select(each => $"- {each}")
            )
        );
        Block("## How it comes about, and the fixes");
        foreach (var history in cause.Histories)
            Write(history);
        return page.ToString().TrimEnd() + "\n";
    }

    private void Write(History history)
    {
        string Fill(string text) => new Particulars().Fill(text, history.Spec?.Type ?? ForegroundTypes.DataSync);

        Block($"### {history.Title.TrimEnd('.')}");
        string?[] facts =
        [
            history.Levels == cause.Levels ? null : $"- Only on {history.Levels}.",
            history.LeastTarget > 1 ? $"- Only for a target SDK of {history.LeastTarget} or more." : null,
            .. Clues("Shown if", history.ShownBy),
            .. Clues("More likely if", history.SuggestedBy),
            .. Clues("Ruled out if", history.RuledOutBy),
        ];
        Block(string.Join("\n", facts.OfType<string>()));
        Block($"**Fix.** {Prose(Fill(history.Fix))}");
        foreach (var snippet in history.Code)
            Block($"```{snippet.Language}\n{Fill(snippet.Text)}\n```");
        if (history.Spec is not { } spec)
        {
            Block($"This history is outside the model, so the fix is not proved: {history.Outside}.");
            return;
        }

        var lines = spec
            .Text.TrimEnd()
            .Replace("${symptom}", string.Join(", ", spec.Symptom), StringComparison.Ordinal)
            .Split('\n');
        Block(
            "<details><summary>The spec, which fails with its - lines and passes with its + lines, on "
                + $"{spec.Levels}</summary>"
        );
        Block($"```diff\n{Fill(string.Join("\n", lines.Select(AsDiff)))}\n```");
        Block("</details>");
    }

    private IEnumerable<string> Clues(string label, IEnumerable<string> ids) =>
        ids.Select(id => $"- {label}: {Prose(cause.Clues.Single(clue => clue.Id == id).Meaning)}");

    private void Block(string text) => page.Append(text.Length == 0 ? "" : $"{text}\n\n");
}
