using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>A run as every report tells it: who took each step, what followed, and where it went wrong.</summary>
internal sealed class RunTimeline
{
    private readonly ILookup<Name, int> pidsByName;

    public RunTimeline(Run run, Finding? finding = null, bool withLaunch = false)
    {
        var all = run.Replay();
        var skipped = withLaunch || run.Preamble >= all.Count ? 0 : run.Preamble;
        (Frames, Before, Finding) = ([.. all.Skip(skipped)], skipped == 0 ? null : all[skipped - 1].State, finding);
        Marked = finding?.MarkedEvent is { } index && all.Count > 0 ? all[^1].Events.ElementAtOrDefault(index) : null;
        pidsByName = all.SelectMany(frame => frame.State.Processes)
            .DistinctBy(process => process.Pid)
            .ToLookup(process => process.Process, process => process.Pid);

        // The first to act is on the left, then the system, then the others as they appear.
        var seen = Frames.SelectMany(frame =>
            Chain(frame)
                .SelectMany(entry => entry.Event is null ? [entry.From, entry.Lane] : new[] { LaneOf(entry.Event) })
                .Prepend(LaneOf(frame))
        );
        Lanes = [.. seen.Distinct().Where(lane => lane != Lane.System)];
        Lanes.Insert(Math.Min(1, Lanes.Count), Lane.System);
    }

    public List<Lane> Lanes { get; }

    /// <summary>The steps after the launch of the first app, or all of them if there is nothing else.</summary>
    public IReadOnlyList<Frame> Frames { get; }

    /// <summary>The state before the first frame. Null at a reset.</summary>
    public DeviceView? Before { get; }

    public Finding? Finding { get; }

    /// <summary>The offending event, if the fault is something that happened.</summary>
    public Event? Marked { get; }

    /// <summary>What stands at the end of the run where no event is to blame.</summary>
    public string? Ending =>
        Marked is not null || Finding is null ? null
        : Finding.Kind == FindingKind.Expectation ? "the check fails here"
        : $"{Finding.Id} shows here";

    /// <summary>
    /// The call chain of a frame with all its events, though a run of another implementation has events alone.
    /// </summary>
    public static List<TraceEntry> Chain(Frame frame)
    {
        var untold = new HashSet<Event>(frame.Events, ReferenceEqualityComparer.Instance);
        var chain = frame.Trace.Where(entry => entry.Event is null || untold.Remove(entry.Event)).ToList();
        chain.AddRange(
            frame
                .Events.Where(untold.Contains)
                .Select(each => new TraceEntry(TraceKind.Event, 0, Lane.System, Lane.System, each.Kind.Word(), each))
        );
        return chain;
    }

    public Lane LaneOf(Frame frame) => LaneOf(frame.Step.Pid, frame.Process ?? frame.Step.Process);

    public Lane LaneOf(Event happened) => LaneOf(happened.Pid, happened.Process);

    public DeviceView? StateBefore(int index) => index == 0 ? Before : Frames[index - 1].State;

    /// <summary>
    /// What the list holds after a frame that changed it. Most races in a launch are about this list, and no event
    /// shows it.
    /// </summary>
    public string? PendingChange(int index) =>
        Frames[index].State.Pending is var now && !now.SequenceEqual(StateBefore(index)?.Pending ?? [])
            ? $"mPendingServices = [{string.Join(", ", now.Select(service => service.SimpleName))}]"
            : null;

    public bool IsMarked(Event? happened) => happened is not null && ReferenceEquals(happened, Marked);

    /// <summary>A process has its pid added only where its name alone would not tell it from another.</summary>
    public string NameOf(Lane lane) =>
        lane.Pid != 0 && pidsByName[lane.Process].Count() > 1 ? $"{lane.Process} ({lane.Pid})" : lane.Process.Text;

    public string Actor(Frame frame) =>
        frame.Step.Op switch
        {
            Op.Kill => "kernel",
            Op.Notice or Op.Settle => Lane.System.Process.Text,
            Op.Advance or Op.Wait => "clock",
            _ => ProcessOf(frame) ?? "user",
        };

    public string Action(Frame frame) =>
        frame.Step.Op switch
        {
            Op.Kill => $"kill {ProcessOf(frame)}",
            Op.Notice => $"notice the death of {ProcessOf(frame)}",
            _ => frame.Phrase,
        };

    /// <summary>An event, with its process where that is not the one that takes the step.</summary>
    public string Tell(Event happened, Frame frame)
    {
        var words = Phrases.Of(happened);
        if (happened.Process is null)
            return words;
        var name = NameOf(LaneOf(happened));
        if (happened.Kind is EventKind.ProcessStarted or EventKind.ProcessDied)
            return words.Insert(happened.Kind.Word().Length, $" {name}");
        return name == Actor(frame) ? words : $"{words} in {name}";
    }

    private string? ProcessOf(Frame frame) => LaneOf(frame) is var lane && lane != Lane.System ? NameOf(lane) : null;

    /// <summary>
    /// A driver that is not stepped gives no pids, so its events go to the first process of that name.
    /// </summary>
    private Lane LaneOf(int pid, Name? process) =>
        process is null ? Lane.System : new(pid != 0 ? pid : pidsByName[process].FirstOrDefault(), process);
}
