using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>One cause in a few lines: what it is, Android's rule, and the shortest run with its declarations.</summary>
internal static class CauseText
{
    private const int Indent = 2;

    /// <summary>A transcript cannot be shrunk, so only the end of a long one is shown.</summary>
    private const int MostRows = 12;
    private const int MostEventsInRow = 12;
    private const int WidestAction = 48;

    public static void Write(Page page, FoundCause cause, bool namesPlace)
    {
        var (example, run) = (cause.Example, cause.Example.Run!);
        page.Gap();
        page.Hanging(
            [TextReport.Badge(Verdict.Failed)],
            new($"{cause.Id}: {cause.Summary} ({SafeText.Count(cause.Scenarios.Count, "scenario")})", Tone.Strong)
        );
        page.Paragraph(Indent, cause.Rule);
        var place = namesPlace && example.Location is { } location ? $"{location}, " : "";
        page.Paragraph(
            Indent,
            new($"The shortest run, {place}at API {example.Api}, with {Declarations(run.Setup)}", Tone.Faint)
        );
        var rows = Rows(new RunTimeline(run, example), run.Setup.Apps[0].Package);
        if (rows.Count > MostRows)
            page.Paragraph(2 * Indent, new($"({SafeText.Count(rows.Count - MostRows, "step")} left out)", Tone.Faint));
        rows = [.. rows.TakeLast(MostRows)];
        var width = Math.Min(WidestAction, rows.Max(row => row.Action.Length));
        foreach (var (action, events) in rows)
            page.Hanging(
                [new string(' ', 2 * Indent), new($"{action.PadRight(width)}  ", Tone.Strong)],
                Listed(events)
            );
        page.Hanging([new string(' ', Indent), new(RunTable.Pointer, Tone.Bad)], new(example.Summary, Tone.Bad));
    }

    /// <summary>What a spec would say of the apps, on one line.</summary>
    private static string Declarations(DeviceSetup setup)
    {
        var lines = new SpecWriter(setup)
            .Write("run", [])
            .Split('\n')
            .TakeWhile(line => line != "steps:")
            .Where(line => line.Split(':')[0] is not ("name" or "api" or "launch" or "intended"))
            .Select(line => line.EndsWith(": {}", StringComparison.Ordinal) && line.StartsWith(' ') ? line[..^4] : line)
            .Select(line => line.EndsWith(':') ? $"{line.Trim()} " : $"{line.Trim()}; ");
        return string.Concat(lines).TrimEnd(' ', ';');
    }

    private static string Listed(List<string> events) =>
        events.Count <= MostEventsInRow
            ? string.Join("; ", events)
            : $"…; {string.Join("; ", events.TakeLast(MostEventsInRow))}";

    /// <summary>
    /// Each request with all that follows until the next. A row with no settle in it races with the next.
    /// </summary>
    private static List<(string Action, List<string> Events)> Rows(RunTimeline timeline, Name app)
    {
        var rows = new List<(string Action, List<string> Events)>();
        foreach (var frame in timeline.Frames)
        {
            var caller = frame.Step.IsCall && frame.Process != app ? $" from {frame.Process}" : "";
            var isScheduler = frame.Step.IsInternal || frame.Step.Op == Op.Settle;
            if (rows.Count == 0 || !isScheduler)
                rows.Add((SafeText.Of(timeline.Action(frame) + caller), []));
            var told = frame.Events.Select(each => Tell(timeline, each, frame, app)).ToList();
            if (frame.Step.Op == Op.Settle)
                told = [$"settle{(told.Count > 0 ? $": {told[0]}" : "")}", .. told.Skip(1)];
            rows[^1].Events.AddRange(told);
        }

        var isPlainLaunch =
            rows.Count > 1 && timeline.Frames[0].Step is { Op: Op.Launch } first && first.Package == app;
        return isPlainLaunch ? rows[1..] : rows;
    }

    private static string Tell(RunTimeline timeline, Event happened, Frame frame, Name app)
    {
        var isOwnResult = happened.Kind == EventKind.Returned && happened.Call == frame.Step.Op;
        var words = isOwnResult ? $"returned {Phrases.Value(happened)}" : Phrases.Of(happened);
        var place = isOwnResult || happened.Process is null || happened.Process == app ? "" : $" in {happened.Process}";
        return (timeline.IsMarked(happened) ? RunTable.Pointer : "") + words + place;
    }
}
