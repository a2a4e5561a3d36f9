using DiffPlex;
using DiffPlex.Chunkers;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>One scenario at several levels, side by side. Levels that behave alike share a column.</summary>
internal static class Comparison
{
    private const int Gutter = 2;
    private const int NarrowestColumn = 20;

    /// <summary>Each result needs an example, or a finding with a run.</summary>
    public static Page Of(IReadOnlyList<Result> results, int width)
    {
        var page = new Page(width);
        var columns = results
            .Select(result => (result.Api, Lines: LinesOf(result)))
            .GroupBy(
                level => string.Join('\n', level.Lines),
                (_, alike) => (Head: SafeText.Levels(alike.Select(level => level.Api)), alike.First().Lines)
            )
            .ToList();
        var rows = Align([.. columns.Select(column => column.Lines)]);
        var room = Math.Max(NarrowestColumn, ((width - Gutter) / columns.Count) - Gutter);
        var widths = columns
            .Select(column => Math.Min(room, column.Lines.Append(column.Head).Max(line => line.Length)))
            .ToList();
        page.Paragraph(0, new(results[0].Name, Tone.Strong));
        page.Gap();
        WriteRow(page, widths, [.. columns.Select(column => column.Head)], " ", Tone.Strong);
        foreach (var row in rows)
            WriteRow(
                page,
                widths,
                row,
                row.Contains(null) ? "!" : " ",
                row.Contains(null) ? Tone.Warning : Tone.Normal
            );
        page.Gap();
        var legend =
            results.Count == 1 ? "There is no other level to compare with."
            : columns.Count == 1 ? "These levels have the same plainest run and the same findings."
            : "! marks where the levels part. Each column is the plainest run, then the outcome of all runs.";
        page.Paragraph(0, new(legend, Tone.Faint));
        return page;
    }

    /// <summary>
    /// What an app could see: the steps from outside and the events, but not which message a main thread runs.
    /// </summary>
    private static List<string> LinesOf(Result result)
    {
        var lines = new List<string>();
        if ((result.Example ?? result.Findings.Select(finding => finding.Run).FirstOrDefault()) is { } run)
        {
            // Pids are left out: one more process at one level would make every later line differ.
            var frames = new RunTimeline(run).Frames;
            foreach (var (index, frame) in frames.Index())
            {
                // A wait is cut into steps at every timer, which differ by level even where nothing comes of them.
                if (
                    frame is { Step.Op: Op.Advance, Events.Count: 0 }
                    && frames.ElementAtOrDefault(index + 1)?.Step.Op == Op.Advance
                )
                    continue;
                if (frame.Step.Op == Op.Advance)
                    lines.Add($"clock at {Phrases.Duration(frame.State.Time)}");
                else if (!frame.Step.IsInternal)
                    lines.Add(frame.Step.Op == Op.Kill ? $"kill {frame.Process}" : frame.Phrase);
                lines.AddRange(frame.Events.Select(LineOf));
            }
        }

        lines.Add(result.Verdict.Word().ToUpperInvariant());
        lines.AddRange(
            result
                .Findings.Select(finding =>
                    finding.Kind == FindingKind.Expectation
                        ? $"  {finding.Summary}"
                        : $"  {ResultGroups.Label(finding.Kind)} {finding.Id}"
                )
                .Order(StringComparer.Ordinal)
        );
        return [.. lines.Select(SafeText.Of)];
    }

    private static string LineOf(Event happened) =>
        happened.Kind is EventKind.ProcessStarted or EventKind.ProcessDied
            ? $"  {Phrases.Of(happened)} {happened.Process}"
            : $"  {Phrases.Of(happened)}";

    /// <summary>Merges the columns one by one. A row holds one line, and null for each column that lacks it.</summary>
    private static List<string?[]> Align(List<List<string>> columns)
    {
        var rows = new List<string?[]>();
        foreach (var (column, lines) in columns.Index())
        {
            var merged = string.Join('\n', rows.Select(row => row.First(cell => cell is not null)));
            var blocks = Differ
                .Instance.CreateDiffs(
                    merged,
                    string.Join('\n', lines),
                    ignoreWhiteSpace: false,
                    ignoreCase: false,
                    LineChunker.Instance
                )
                .DiffBlocks;
            var lacking = blocks
                .SelectMany(block => Enumerable.Range(block.DeleteStartA, block.DeleteCountA))
                .ToHashSet();
            foreach (var (index, row) in rows.Index())
                row[column] = lacking.Contains(index) ? null : row.First(cell => cell is not null);
            foreach (var block in blocks.Reverse())
            {
                rows.InsertRange(
                    block.DeleteStartA + block.DeleteCountA,
                    lines
                        .GetRange(block.InsertStartB, block.InsertCountB)
                        .Select(line => columns.Select((_, each) => each == column ? line : null).ToArray())
                );
            }
        }

        return rows;
    }

    private static void WriteRow(Page page, List<int> widths, string?[] cells, string sign, Tone tone)
    {
        var wrapped = cells.Select((cell, column) => Wrap(cell ?? "", widths[column])).ToList();
        for (var line = 0; line < wrapped.Max(cell => cell.Count); line++)
        {
            var text = string.Concat(
                wrapped.Select(
                    (cell, column) => (cell.ElementAtOrDefault(line) ?? "").PadRight(widths[column] + Gutter)
                )
            );
            page.Line(new Span(sign.PadRight(Gutter) + text.TrimEnd(), tone));
        }
    }

    private static List<string> Wrap(string cell, int width)
    {
        if (cell.Length <= width)
            return [cell];
        var indent = cell.StartsWith(' ') ? "  " : "";
        return
        [
            .. Page.Wrap(cell.TrimStart(), width - indent.Length - 1, splitsWords: true)
                .Select((piece, index) => indent + (index == 0 ? "" : " ") + piece),
        ];
    }
}
