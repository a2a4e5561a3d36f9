using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>Puts a departure into words: the run, what the driver did, and what Android does.</summary>
internal sealed class DepartureText(Judgement judgement, Departure departure)
{
    private const int MostEventsShown = 12;

    private Exchange Exchange => judgement.History[departure.At];

    public string Summary
    {
        get
        {
            var (request, given, expected) = (Phrases.Of(Exchange.Step), departure.Given!, departure.Expected!);
            return departure.Symptom.Kind switch
            {
                SymptomKind.InsideCall => $"{Phrases.Of(given)} ran before {Exchange.Step.Op.Word()} returned",
                SymptomKind.Early => $"the driver gave {Contrast(given, expected)} before {Contrast(expected, given)}",
                SymptomKind.Missing or SymptomKind.Skipped => $"the driver did not give {Placed(expected)}",
                SymptomKind.Extra => $"the driver gave {Placed(given)}, which Android does not",
                SymptomKind.Repeated => $"the driver gave {Phrases.Of(given)} twice",
                SymptomKind.Refused =>
                    $"the driver refused {request} ({Suggestion.Quote(Exchange.Reply.Error!)}), which Android carries out",
                SymptomKind.CarriedOut => $"the driver carried out {request}, which cannot happen: {departure.Detail}",
                SymptomKind.WrongState => $"after {request} the driver's {departure.Detail}",
                SymptomKind.WrongReply => $"no schedule of Android gives the driver's reply to {request}",
                _ => $"the driver gave {Contrast(given, expected)}, where Android gives {Contrast(expected, given)}",
            };
        }
    }

    /// <summary>The run is the driver's own events, beside the states of Android after the same requests.</summary>
    public Finding ToFinding()
    {
        var (frames, android) = Replay();
        var marked = Exchange.Reply.Events.ToList().FindIndex(each => ReferenceEquals(each, departure.Given));
        var listed = string.Join("; ", android.Take(MostEventsShown).Select(Phrases.Of));
        var more = android.Count > MostEventsShown ? "; and more" : "";
        return new("deviation", FindingKind.Deviation, judgement.Setup.Api, Summary)
        {
            Run = new(judgement.Setup, [.. frames.Select(frame => frame.Step)]) { Recorded = frames },
            Subject = (departure.Given ?? departure.Expected)?.Connection ?? departure.Service,
            MarkedEvent = marked >= 0 ? marked : null,
            Details = [$"From the last settle on, Android gives: {(android.Count == 0 ? "nothing" : listed + more)}."],
        };
    }

    private string Placed(Event happened) =>
        happened.Process is null || happened.Process == judgement.Setup.Apps[0].Package
            ? Phrases.Of(happened)
            : $"{Phrases.Of(happened)} in {happened.Process}";

    /// <summary>The short phrase, with whatever tells the two events apart if that leaves it out.</summary>
    private static string Contrast(Event happened, Event other)
    {
        var phrase = Phrases.Of(happened);
        return phrase != Phrases.Of(other) ? phrase
            : happened.Intent != other.Intent ? $"{phrase} with {happened.Intent}"
            : happened.Service != other.Service ? $"{phrase} for {happened.Service}"
            : !Equals(happened.Value, other.Value) ? $"{phrase} ({happened.Value})"
            : happened.Pid != 0 && other.Pid != 0 && happened.Pid != other.Pid ? $"{phrase} in pid {happened.Pid}"
            : $"{phrase} in {happened.Process}";
    }

    private (List<Frame> Frames, List<Event> Android) Replay()
    {
        var device = Device.Boot(judgement.Setup);
        var (names, frames, android) = (new Dictionary<int, Name>(), new List<Frame>(), new List<Event>());
        foreach (var (step, reply) in judgement.History.Take(departure.At + 1))
        {
            var queue = frames.LastOrDefault()?.State.Processes.FirstOrDefault(each => each.Pid == step.Pid)?.Queue;
            var events = device.TakeIfPossible(step);
            if (frames.Count >= departure.Stretch.Start)
                android.AddRange(events);
            var state = device.Inspector.Describe();
            foreach (var process in state.Processes)
                names[process.Pid] = process.Process;
            foreach (var started in reply.Events.Where(each => each is { Pid: not 0, Process: not null }))
                names[started.Pid] = started.Process!;
            List<Event> given =
            [
                .. reply.Events.Select(each =>
                    each with
                    {
                        Process = each.Process ?? names.GetValueOrDefault(each.Pid),
                    }
                ),
            ];
            MessageKind? message = step.Op == Op.Run && queue is [var first, ..] ? first : null;
            frames.Add(new(step, step.Process ?? names.GetValueOrDefault(step.Pid), message, given, [], [], state));
        }

        android.AddRange(device.TakeIfPossible(Step.Settle));
        return (
            frames,
            android.FindAll(each => judgement.Hello.Events.Contains(each.Kind) || each.Kind == EventKind.Threw)
        );
    }
}
