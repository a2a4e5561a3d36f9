namespace ServiceLaunch.Conformance;

/// <summary>A departure from Android, with the conversation and the circumstances that led to it.</summary>
internal sealed class Deviation
{
    private Deviation(Judgement judgement, Departure departure, List<Occasion> occasions)
    {
        (Judgement, Departure) = (judgement, departure);

        // A call's outcome cannot be the fault of a later call. A callback can be that of any in its stretch.
        var last = departure.Symptom.IsAboutOutcome ? departure.At : departure.Stretch.End;
        Past = occasions.FindAll(each => each.At <= last);
        var first = departure.Symptom.IsAboutOutcome ? departure.At : departure.Stretch.Start;
        var recent = Past.FindAll(each => each.At >= first);
        var own = recent.FindAll(each => each.Service == departure.Service);
        Suspects = own.Count > 0 || departure.Symptom.Event is not null && departure.Service is not null ? own : recent;
    }

    public Judgement Judgement { get; }

    public Departure Departure { get; }

    public Symptom Symptom => Departure.Symptom;

    /// <summary>All that was asked up to it.</summary>
    public List<Occasion> Past { get; }

    /// <summary>The requests that it directly follows from.</summary>
    public List<Occasion> Suspects { get; }

    /// <summary>The exchanges that are needed to show it.</summary>
    public IEnumerable<Exchange> Exchanges => Judgement.History.Take(Departure.Stretch.End + 1);

    public bool HasScripts => Judgement.Setup.ScriptedCalls.Any();

    public bool IsRace => Departure.Stretch.IsRace;

    /// <summary>Whether requests have raced at any time up to it.</summary>
    public bool FollowsRace => IsRace || Past.Exists(each => each.Has(Circumstances.Race));

    /// <summary>Lower for a shorter run, and then for one with fewer complications.</summary>
    public (int Requests, int Complications) Complexity =>
        (
            Exchanges.Count(each => !each.Step.IsInternal && each.Step.Op != Op.Settle),
            Past.Sum(each => (int)long.PopCount((long)each.Circumstances))
        );

    /// <summary>Whether Android could have given all the replies up to it, but for these symptoms.</summary>
    public bool VanishesWithout(IEnumerable<Symptom> symptoms)
    {
        var relaxation = new Relaxation(AnyTableOrder: true, Repairs: true, TolerantJudge.MostStates);
        var tracker = new CandidateTracker(Judgement.Hello, Judgement.Setup, relaxation)
        {
            Tolerance = Tolerance.Of(symptoms),
        };
        return Exchanges.All(tracker.Follow);
    }

    public static List<Deviation> AllOf(Judgement judgement)
    {
        var occasions = judgement.Departures.Count == 0 ? [] : OccasionReader.Read(judgement);
        return [.. judgement.Departures.Select(departure => new Deviation(judgement, departure, occasions))];
    }
}
