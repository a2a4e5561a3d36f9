using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>A run as the methods that it went through, each in the lane of its process.</summary>
internal sealed class CallChain
{
    private const int Margin = 5;
    private const int WidestLane = 24;
    private const int NarrowestLane = 4;

    /// <summary>What the last lane needs for a nested method name.</summary>
    private const int LastLane = 56;

    private readonly Page page;
    private readonly RunTimeline timeline;
    private readonly int laneWidth;

    private CallChain(Page page, RunTimeline timeline)
    {
        (this.page, this.timeline) = (page, timeline);
        laneWidth = Math.Clamp(
            (page.Width - Margin - LastLane) / Math.Max(1, timeline.Lanes.Count - 1),
            NarrowestLane,
            WidestLane
        );
    }

    /// <summary>
    /// <paramref name="boot"/> is what the system server did before the first step, if that is to be shown.
    /// </summary>
    public static void Write(Page page, RunTimeline timeline, IReadOnlyList<TraceEntry> boot)
    {
        var chain = new CallChain(page, timeline);
        chain.WriteHeads();
        if (boot.Count > 0)
            chain.WriteStep("", "boot", boot);
        foreach (var (index, frame) in timeline.Frames.Index())
            chain.WriteStep(
                $"{index + 1}",
                $"{timeline.Actor(frame)}: {timeline.Action(frame)}",
                RunTimeline.Chain(frame)
            );
        if (timeline.Ending is { } ending)
            page.Hanging([new(RunTable.Pointer.PadRight(Margin), Tone.Bad)], new(ending, Tone.Bad));
    }

    private void WriteHeads()
    {
        var names = timeline.Lanes.Select(lane => SafeText.Of(timeline.NameOf(lane))).ToList();
        if (names.SkipLast(1).All(name => name.Length < laneWidth))
            page.Line(
                new string(' ', Margin),
                new(string.Concat(names.Select(name => name.PadRight(laneWidth))), Tone.Strong)
            );
        else
            foreach (var (lane, name) in names.Index())
                page.Line(Lifelines(lane), new(name, Tone.Strong));
    }

    private void WriteStep(string number, string title, IEnumerable<TraceEntry> entries)
    {
        page.Hanging([new($"{number} ".PadRight(Margin), Tone.Faint)], new(title, Tone.Strong));
        var callers = new List<(Lane Lane, int Depth, int Indent)>();
        foreach (var entry in entries)
        {
            // Each lane indents from its own lifeline.
            var lane = entry.Event is null ? entry.Lane : timeline.LaneOf(entry.Event);
            callers.RemoveAll(caller => caller.Depth >= entry.Depth);
            var indent = callers is [.., var last] && last.Lane == lane ? last.Indent + 1 : 0;
            callers.Add((lane, entry.Depth, indent));
            if (entry.Kind is TraceKind.Call or TraceKind.Event)
                WriteInLane(entry, timeline.Lanes.IndexOf(lane), indent);
            else
                WriteTransaction(entry);
        }
    }

    private void WriteInLane(TraceEntry entry, int lane, int indent)
    {
        Span[] lead = [Lifelines(lane), new("| " + new string(' ', indent), Tone.Faint)];
        if (entry.Event is not { } happened)
        {
            page.Line([.. lead, entry.Method]);
            return;
        }

        var tone = timeline.IsMarked(happened) ? Tone.Bad : Tone.Good;
        page.Hanging([.. lead, new(tone == Tone.Bad ? RunTable.Pointer : "* ", tone)], new(Phrases.Of(happened), tone));
        if (happened.Message is { } message)
            page.Hanging([.. lead, "  "], new(message, Tone.Faint));
    }

    private void WriteTransaction(TraceEntry entry)
    {
        var (from, to) = (timeline.Lanes.IndexOf(entry.From), timeline.Lanes.IndexOf(entry.Lane));
        var shaft = new string(
            entry.Kind == TraceKind.TwoWay ? '=' : '-',
            Math.Max(0, (Math.Abs(to - from) * laneWidth) - 2)
        );
        var isLost = entry.Kind == TraceKind.DeadObject;
        var arrow =
            from == to ? "| "
            : from < to ? $"|{shaft}{(isLost ? 'x' : '>')}| "
            : $"|{(isLost ? 'x' : '<')}{shaft}| ";
        var manner =
            entry.Kind == TraceKind.TwoWay ? "two-way"
            : isLost ? "one-way, DeadObjectException"
            : "one-way";
        page.Hanging(
            [Lifelines(Math.Min(from, to)), new(arrow, Tone.Warning)],
            new($"{entry.Method} ({manner})", Tone.Warning)
        );
    }

    /// <summary>The margin and the lanes to the left of this one.</summary>
    private Span Lifelines(int lane) =>
        new(new string(' ', Margin) + string.Concat(Enumerable.Repeat("|".PadRight(laneWidth), lane)), Tone.Faint);
}
