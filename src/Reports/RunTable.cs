namespace ServiceLaunch.Reports;

/// <summary>A run as numbered rows: who, the step, and the events that it caused.</summary>
internal static class RunTable
{
    public const string Pointer = ">> ";

    /// <summary>Of a longer run, such as one that never goes quiet, only the two ends are shown.</summary>
    private const int MostRows = 80;
    private const int WidestColumn = 44;
    private const int NarrowestEvents = 36;

    public static void Write(Page page, RunTimeline timeline, int indent)
    {
        var rows = timeline
            .Frames.Select(
                (frame, index) =>
                    (
                        Frame: frame,
                        Number: index + 1,
                        Actor: SafeText.Of(timeline.Actor(frame)),
                        Action: SafeText.Of(timeline.Action(frame))
                    )
            )
            .Where(row => row.Number <= MostRows / 2 || row.Number > timeline.Frames.Count - (MostRows / 2))
            .ToList();
        if (rows.Count == 0)
            return;
        var numberWidth = indent + $"{timeline.Frames.Count}".Length;
        var actorWidth = ColumnFor(rows.Select(row => row.Actor));
        var actionWidth = ColumnFor(rows.Select(row => row.Action));
        var eventsAt = numberWidth + 2 + actorWidth + actionWidth;
        var isWide = eventsAt + NarrowestEvents <= page.Width;
        var previous = 0;
        foreach (var (frame, number, actor, action) in rows)
        {
            if (number > previous + 1)
                page.Paragraph(
                    numberWidth + 2,
                    new($"({SafeText.Count(number - previous - 1, "step")} left out)", Tone.Faint)
                );
            previous = number;
            Span[] who =
            [
                new($"{number}".PadLeft(numberWidth) + "  ", Tone.Faint),
                new(isWide ? (actor + "  ").PadRight(actorWidth) : actor + "  ", Tone.Strong),
            ];
            Span[] blank = [new string(' ', isWide ? eventsAt : numberWidth + 2)];
            var change = timeline.PendingChange(number - 1);
            var sharesRow =
                isWide
                && (frame.Events.Count > 0 || change is not null)
                && actor.Length < actorWidth - 1
                && action.Length < actionWidth - 1;
            var lead = sharesRow ? [.. who, action.PadRight(actionWidth)] : blank;
            if (!sharesRow)
                page.Hanging(who, action);
            foreach (var happened in frame.Events)
            {
                var tone = timeline.IsMarked(happened) ? Tone.Bad : Tone.Normal;
                page.Hanging(
                    [.. lead, new(tone == Tone.Bad ? Pointer : "-  ", tone == Tone.Bad ? tone : Tone.Faint)],
                    new(timeline.Tell(happened, frame), tone)
                );
                lead = blank;
                if (happened.Message is { } message)
                    page.Hanging([.. blank, "     "], new(message, Tone.Faint));
            }

            if (change is not null)
                page.Hanging([.. lead, "   "], new(change, Tone.Faint));
        }

        if (timeline.Ending is { } ending)
            page.Hanging([new string(' ', indent), new(Pointer, Tone.Bad)], new(ending, Tone.Bad));
    }

    private static int ColumnFor(IEnumerable<string> cells) =>
        2 + cells.Select(cell => cell.Length).Where(length => length <= WidestColumn).DefaultIfEmpty().Max();
}
