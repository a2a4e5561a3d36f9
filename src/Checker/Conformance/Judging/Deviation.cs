using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Puts a reply that nothing explains into words: all that Android allows before it, what the driver did, and what
/// Android could have done.
/// </summary>
internal sealed class Deviation(Hello hello, DeviceSetup setup, IReadOnlyList<Exchange> history)
{
    private const int MostEventsShown = 12;

    public Finding Describe(CandidateTracker tracker)
    {
        var (constraint, miss) = tracker.Failure!.Value;
        var frames = Frames(tracker);
        var (step, reply) = history[tracker.Path.Count];
        var request = Phrases.Of(step);
        var finding = new Finding("deviation", FindingKind.Deviation, setup.Api, "")
        {
            Run = new(setup, [.. frames.Select(frame => frame.Step)]) { Recorded = frames },
        };
        if (reply.Error is { } error)
            return finding with
            {
                Summary = $"the driver refused {request} ({Suggestion.Quote(error)}), which Android carries out",
            };
        if (miss is { WasPossible: false, Refusal: { } refusal })
            return finding with { Summary = $"the driver carried out {request}, which cannot happen: {refusal}" };
        if (miss.StateDifference is { } difference)
            return finding with { Summary = $"after {request} the driver's {difference}" };

        // Events that came with earlier errors stand in front of this reply's.
        var events = history
            .Take(frames.Count)
            .SelectMany((_, i) => frames[i].Events)
            .TakeLast(constraint.EventLanes.Count)
            .ToList();
        var rival = miss.Alternatives.Find(each => constraint.EventLanes.NextBeside(each, miss.Position) is not null);
        var wrong = rival is null
            ? constraint.EventLanes.FirstUnexplained(miss.Position)
            : constraint.EventLanes.NextBeside(rival, miss.Position);
        var instead = rival ?? miss.Alternatives.FirstOrDefault();
        var marked = wrong - (events.Count - reply.Events.Count);
        return finding with
        {
            Summary = (wrong is { } index ? events[index] : null, instead) switch
            {
                ({ } given, { } other) =>
                    $"at {request} the driver gave {Contrast(given, other)}, where Android gives {Contrast(other, given)}",
                ({ } given, null) =>
                    $"at {request} the driver gave {Phrases.Of(given)}, where Android gives nothing more",
                (null, { } other) => $"at {request} the driver did not give {Phrases.Of(other)}",
                _ => $"no schedule of Android gives the driver's reply to {request}",
            },
            Subject = (wrong is null ? instead : events[wrong.Value]) is { } subject
                ? subject.Connection ?? subject.Service
                : null,
            MarkedEvent = marked >= 0 ? marked : null,
            Details =
            [
                $"Android allows all that comes before, and {miss.Position.Sum()} of the {events.Count} events of this reply.",
                .. miss.Alternatives.Count > 1
                    ? [$"Android could go on with: {string.Join(", or ", miss.Alternatives.Select(Placed))}."]
                    : Array.Empty<string>(),
                .. WholeAnswer(tracker, step, constraint.EventLanes),
                .. BrokenRules(frames),
            ],
        };
    }

    private static string Placed(Event happened) =>
        happened.Process is null ? Phrases.Of(happened) : $"{Phrases.Of(happened)} in {happened.Process}";

    /// <summary>The short phrase, unless the two events differ in something that it leaves out.</summary>
    private static string Contrast(Event happened, Event other) =>
        Phrases.Of(happened) != Phrases.Of(other) ? Phrases.Of(happened)
        : happened.Process != other.Process ? Placed(happened)
        : happened.Pid != other.Pid ? $"{Phrases.Of(happened)} in pid {happened.Pid}"
        : happened.Intent != other.Intent ? $"{Phrases.Of(happened)} with {happened.Intent}"
        : $"{Phrases.Of(happened)} for {(happened.Service != other.Service ? happened.Service : happened.Value)}";

    private static IEnumerable<string> WholeAnswer(CandidateTracker tracker, Step step, EventLanes lanes)
    {
        var device = tracker.Load(tracker.Candidates[0]);
        if (device.Refusal(step) is not null)
            return [];
        var events = new List<Event>();
        foreach (var single in device.SingleSteps(step).Take(1000).TakeWhile(_ => events.Count <= MostEventsShown))
        {
            device.Apply(single);
            events.AddRange(device.Events.Where(lanes.Reports));
        }

        var listed =
            string.Join("; ", events.Take(MostEventsShown).Select(Phrases.Of))
            + (events.Count > MostEventsShown ? "; and more" : "");
        return [$"One whole reply that Android allows: {(events.Count == 0 ? "no events" : listed)}."];
    }

    private IEnumerable<string> BrokenRules(List<Frame> frames)
    {
        var judge = new EventJudge(hello.Events);
        var broken = frames
            .Select(
                (frame, i) =>
                    judge.Observe(
                        history[i].Reply.Error is null ? frame.Step with { Process = frame.Process } : null,
                        frame.Events
                    )
            )
            .ToList();
        return broken[^1]
            .DistinctBy(violation => violation.Rule)
            .Select(violation => $"It breaks the rule {violation.Rule!.Id}: {violation.Detail}.");
    }

    /// <summary>
    /// The driver's own events up to the reply that failed, beside the states of a device that fits them.
    /// </summary>
    private List<Frame> Frames(CandidateTracker tracker)
    {
        var names = new Dictionary<int, Name>();
        var frames = new List<Frame>();
        foreach (var (step, reply) in history.Take(tracker.Path.Count + 1))
        {
            var state = tracker
                .Load(tracker.Path.ElementAtOrDefault(frames.Count) ?? tracker.Candidates[0])
                .Inspector.Describe();
            foreach (var process in state.Processes)
                names[process.Pid] = process.Process;
            foreach (var started in reply.Events.Where(each => each is { Pid: not 0, Process: not null }))
                names[started.Pid] = started.Process!;
            var queue =
                step.Op == Op.Run
                    ? frames.LastOrDefault()?.State.Processes.FirstOrDefault(process => process.Pid == step.Pid)?.Queue
                    : null;
            var events = reply.Events.Select(each =>
                each with
                {
                    Process = each.Process ?? names.GetValueOrDefault(each.Pid),
                }
            );
            frames.Add(
                new(
                    step,
                    step.Process ?? names.GetValueOrDefault(step.Pid),
                    queue is [var first, ..] ? first : null,
                    [.. events],
                    [],
                    [],
                    state
                )
            );
        }

        return frames;
    }
}
