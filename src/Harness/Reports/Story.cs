using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Reports;

/// <summary>A run as every report tells it: who took each step, what followed, and where it went wrong.</summary>
internal sealed class Story
{
    private readonly HashSet<Name> reusedNames;

    public Story(Run run, Finding? finding = null, bool withLaunch = false)
    {
        var all = run.Replay();
        var skipped = withLaunch || run.Preamble >= all.Count ? 0 : run.Preamble;
        (Frames, Before, Finding) = ([.. all.Skip(skipped)], skipped == 0 ? null : all[skipped - 1].State, finding);
        Marked = finding?.MarkedEvent is { } index && all.Count > 0 ? all[^1].Events.ElementAtOrDefault(index) : null;
        reusedNames =
        [
            .. all.SelectMany(frame => frame.State.Processes).GroupBy(process => process.Process, process => process.Pid)
                .Where(pids => pids.Distinct().Count() > 1).Select(pids => pids.Key),
        ];
    }

    /// <summary>The steps after the launch of the first app, or all of them if there is nothing else.</summary>
    public IReadOnlyList<Frame> Frames { get; }

    /// <summary>The state before the first frame. Null at a reset.</summary>
    public DeviceView? Before { get; }

    public Finding? Finding { get; }

    /// <summary>The offending event, if the fault is something that happened.</summary>
    public Event? Marked { get; }

    public bool IsMarked(Event? happened) => happened is not null && ReferenceEquals(happened, Marked);

    /// <summary>A process has its pid added only where its name alone would not tell it from another.</summary>
    public string NameOf(Lane lane) => lane.Pid != 0 && reusedNames.Contains(lane.Process) ? $"{lane.Process} ({lane.Pid})" : lane.Process.Text;

    public string Actor(Frame frame) => frame.Step.Op switch
    {
        Op.Kill => "kernel",
        Op.Notice or Op.Settle => Lane.System.Process.Text,
        Op.Advance or Op.Wait => "clock",
        _ => ProcessOf(frame) ?? "user",
    };

    public string Action(Frame frame) => frame.Step.Op switch
    {
        Op.Kill => $"kill {ProcessOf(frame)}",
        Op.Notice => $"notice the death of {ProcessOf(frame)}",
        _ => Phrases.Of(frame),
    };

    /// <summary>An event, with its process where that is not the one that takes the step.</summary>
    public string Tell(Event happened, Frame frame)
    {
        var words = Phrases.Of(happened);
        if (happened.Process is not { } process) return words;
        var name = NameOf(new(happened.Pid, process));
        if (happened.Kind is EventKind.ProcessStarted or EventKind.ProcessDied) return $"{words} {name}";
        return name == Actor(frame) ? words : $"{words} in {name}";
    }

    private string? ProcessOf(Frame frame) => (frame.Process ?? frame.Step.Process) is { } process ? NameOf(new(frame.Step.Pid, process)) : null;
}
