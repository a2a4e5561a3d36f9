using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>A run as a sequence diagram, whatever it is drawn with.</summary>
internal sealed class Sequence
{
    private readonly RunTimeline timeline;

    public Sequence(RunTimeline timeline)
    {
        this.timeline = timeline;
        Steps = [.. timeline.Frames.Select(MarksOf)];
    }

    /// <summary>The marks of each frame of the timeline.</summary>
    public IReadOnlyList<IReadOnlyList<Mark>> Steps { get; }

    private int System => timeline.Lanes.IndexOf(Lane.System);

    private List<Mark> MarksOf(Frame frame, int index)
    {
        var (marks, step) = (new List<Mark>(), frame.Step);
        var actor = timeline.Lanes.IndexOf(timeline.LaneOf(frame));
        var chain = RunTimeline.Chain(frame);

        // The transaction that carries a call is named after the call, with its arguments.
        var carrier = step.IsCall && step.Op != Op.Throw ? chain.Find(entry => entry.Kind == TraceKind.TwoWay) : null;

        // Another implementation shows no transactions, but a call that returns has been to its system.
        var awaitsReply =
            step.IsCall && frame.Trace.Count == 0 && frame.Events.Any(happened => happened.Kind == EventKind.Returned);
        if (awaitsReply)
        {
            marks.Add(new(MarkKind.TwoWay, actor, System, timeline.Action(frame)));
        }
        else if (carrier is null && step.Op != Op.Run)
        {
            var lane = step.IsCall ? actor : System;
            marks.Add(
                new(
                    step.IsCall || step.Op == Op.Notice ? MarkKind.Note : MarkKind.Outside,
                    lane,
                    lane,
                    timeline.Action(frame)
                )
            );
        }

        foreach (var entry in chain.Where(entry => entry.Kind != TraceKind.Call))
        {
            var (from, to) = (timeline.Lanes.IndexOf(entry.From), timeline.Lanes.IndexOf(entry.Lane));
            if (entry.Event is { } happened)
            {
                var mark = Of(happened, timeline.Lanes.IndexOf(timeline.LaneOf(happened)), awaitsReply);
                marks.Add(mark with { Offends = timeline.IsMarked(happened), Message = happened.Message });
                awaitsReply &= mark.Kind != MarkKind.Reply;
                continue;
            }

            var kind = entry.Kind switch
            {
                TraceKind.TwoWay => MarkKind.TwoWay,
                TraceKind.OneWay => MarkKind.OneWay,
                _ => MarkKind.DeadObject,
            };
            marks.Add(
                new(
                    kind,
                    from,
                    to,
                    ReferenceEquals(entry, carrier)
                        ? timeline.Action(frame)
                        : entry.Method[(entry.Method.LastIndexOf('.') + 1)..]
                )
            );
            awaitsReply |= kind == MarkKind.TwoWay;
        }

        // The system has changed its list by the time that the call returns.
        var at = marks is [.., { Kind: MarkKind.Reply }] ? marks.Count - 1 : marks.Count;
        if (timeline.PendingChange(index) is { } change)
            marks.Insert(at, new(MarkKind.Note, System, System, change));
        return marks;
    }

    private Mark Of(Event happened, int lane, bool awaitsReply) =>
        happened.Kind switch
        {
            EventKind.ProcessStarted => new(MarkKind.Spawn, System, lane, "starts the process"),
            EventKind.ProcessDied => new(MarkKind.Death, lane, lane, Phrases.Of(happened)),
            EventKind.Returned when awaitsReply => new(
                MarkKind.Reply,
                System,
                lane,
                happened.Value is null ? "returns" : $"returns {Phrases.Value(happened)}"
            ),
            EventKind.Threw or EventKind.Crash or EventKind.Anr or EventKind.ConnectionLeaked => new(
                MarkKind.Trouble,
                lane,
                lane,
                Phrases.Of(happened)
            ),
            _ => new(MarkKind.Event, lane, lane, Phrases.Of(happened)),
        };
}
