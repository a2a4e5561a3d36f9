using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Takes over from a tracker that has failed, and lists the departures. It judges a whole stretch at a time: it finds
/// the first departure, stops comparing what that can affect, and judges the stretch again.
/// </summary>
internal sealed class TolerantJudge
{
    /// <summary>The scenario has failed already, so it is not worth a long search.</summary>
    public const int MostStates = 20_000;

    private const int MostDeparturesInStretch = 40;

    private readonly Hello hello;
    private readonly CandidateTracker exact;
    private readonly IReadOnlyList<Exchange> history;
    private readonly Tolerance tolerance = new();
    private readonly bool isCoupled;
    private IReadOnlyList<Candidate> candidates;
    private int judged;

    public TolerantJudge(Hello hello, CandidateTracker failed, IReadOnlyList<Exchange> history)
    {
        (this.hello, exact, this.history) = (hello, failed, history);
        (judged, candidates) = failed.LastPause;
        isCoupled = hello.CouplesServices(failed.Device.Setup);
    }

    public List<Departure> Departures { get; } = [];

    /// <summary>Whether the driver is so far from Android that nothing more can be compared.</summary>
    public bool IsOver { get; private set; }

    public long States { get; private set; }

    /// <summary>Whether some service, or everything, is no longer compared.</summary>
    public bool HasLostTrack => IsOver || tolerance.Lost.Count > 0;

    public bool HasOpenStretch => !IsOver && judged < history.Count;

    /// <summary>Whether a step is aimed at a service that is no longer compared.</summary>
    public bool HasLostTargetOf(Step step) =>
        exact.Device.TargetOf(step) is { } target && tolerance.Lost.Contains(target);

    /// <summary>A device that has taken the same requests, as far as it can. It is good until the next call.</summary>
    public Device Witness()
    {
        var device = exact.Load(candidates[0]);
        foreach (var exchange in history.Skip(judged).Where(each => !each.IsRefused))
            device.TakeIfPossible(exchange.Step);
        return device;
    }

    /// <summary>
    /// Judges each stretch that is whole and, with <paramref name="toTheEnd"/>, what is left after them.
    /// </summary>
    public void CatchUp(bool toTheEnd)
    {
        while (HasOpenStretch)
        {
            var length = history.Skip(judged).TakeWhile(each => !each.IsPause).Count() + 1;
            if (judged + length > history.Count && !toTheEnd)
                return;
            var stretch = new Stretch(judged, [.. history.Skip(judged).Take(length)]);
            Departures.AddRange(WithoutConsequences(Examine(stretch)));
            if (Departures.Count == 0)
                Departures.Add(OnlyExactlyWrong(stretch));
            judged = stretch.End + 1;
        }
    }

    /// <summary>
    /// A service that is wrongly destroyed first shows as a client that is told so. Such a departure is dropped in
    /// favour of the graver one that follows it.
    /// </summary>
    private IEnumerable<Departure> WithoutConsequences(List<Departure> found) =>
        found
            .Where((each, index) => IsCertain(each) || !found.Skip(index + 1).Any(later => Accounts(later, each)))
            .DistinctBy(each => (each.Symptom, each.Service, each.Symptom.IsAboutOutcome ? each.At : 0));

    private static bool IsCertain(Departure departure) =>
        departure.Symptom switch
        {
            { Kind: SymptomKind.InsideCall } or { Reach: Reach.Life } => true,
            { Kind: SymptomKind.WrongKey, Call: not Op.StopSelf } => !departure.Stretch.IsRace,
            _ => false,
        };

    private bool Accounts(Departure graver, Departure lesser) =>
        graver.Symptom.Reach switch
        {
            Reach.Life => isCoupled || graver.Service is null || lesser.Concerns(graver.Service),
            Reach.Binding => graver.Service == lesser.Service && graver.Symptom.CanMislead(lesser.Symptom),
            _ => false,
        };

    private List<Departure> Examine(Stretch stretch)
    {
        var found = new List<Departure>();
        while (!IsOver)
        {
            var constraint = ConstraintOf(stretch);
            var search = new ReplySearch(exact.Device, exact.Choices, hello.Stepped, constraint, MostStates);
            search.Run(candidates);
            States += search.States;
            IsOver = !search.IsComplete;
            if (search.Found.Count > 0)
            {
                candidates = Candidate.FewestRepairsFirst(search.Found);
                break;
            }

            // An incomplete search proves nothing, except in the stretch that the exact judge has refuted.
            var isWrong = search.IsComplete || Departures.Count + found.Count == 0;
            var departure = isWrong ? Describe(stretch, constraint, search.ClosestMatch) : null;
            if (departure is not null)
                found.Add(departure);
            IsOver |= departure is null || found.Count == MostDeparturesInStretch || !SeePast(departure);
        }

        return found;
    }

    /// <summary>The requests of a stepped driver's scheduler are left to the search, as for a black box.</summary>
    private ReplyConstraint ConstraintOf(Stretch stretch)
    {
        var requests = new List<Exchange>();
        foreach (var exchange in stretch.Exchanges.Where(each => !each.Step.IsInternal))
        {
            var isLost = HasLostTargetOf(exchange.Step);
            var isLeftOut = isLost && (exchange.Step.NeedsInstance || exchange.IsRefused);
            if (isLost && exchange.Outcome is { } outcome)
                _ = isLeftOut ? tolerance.Drop(outcome) : tolerance.Excuse(outcome);
            if (!isLeftOut)
                requests.Add(exchange);
        }

        var events = stretch.Exchanges.SelectMany(each => each.Reply.Events);
        return new(requests, new(hello, events, tolerance)) { RunsFreely = true };
    }

    private Departure? Describe(Stretch stretch, ReplyConstraint constraint, ClosestMatch closest)
    {
        var departure = closest
            .Points.SelectMany(point => DiffsFrom(point, stretch, constraint))
            .OrderBy(diff => diff.Distance)
            .Select(diff => diff.Describe())
            .FirstOrDefault(each => each is not null);
        return departure is { Symptom.Call: { } call } && stretch[departure.At].Step is var step && step.Op == call
            ? departure with
            {
                Service = exact.Device.TargetOf(step),
            }
            : departure;
    }

    private StretchDiff[] DiffsFrom(SearchPoint point, Stretch stretch, ReplyConstraint constraint)
    {
        var lazy = new Continuation(exact.Load(point.Candidate), point, constraint, isEager: false);
        var eager = new Continuation(exact.Load(point.Candidate), point, constraint, isEager: true);
        var lanes = constraint.EventLanes!;
        return [new(stretch, lanes, lazy, eager.BeforeRequests), new(stretch, lanes, eager, eager.BeforeRequests)];
    }

    /// <summary>False if the rest of the scenario cannot be judged.</summary>
    private bool SeePast(Departure departure)
    {
        // A script runs with its callback, so all else changes with whether and when that runs.
        var movesScripts = exact.Device.Setup.ScriptedCalls.Any() && departure.Symptom.Kind != SymptomKind.WrongKey;
        if (!movesScripts && !departure.IsAnotherStart && tolerance.Cover(departure))
            return true;
        return !isCoupled && departure.Service is { } service && tolerance.Lose(service);
    }

    /// <summary>
    /// The stretch as a whole is Android's, so the fault is in its states or in how it is cut into replies.
    /// </summary>
    private Departure OnlyExactlyWrong(Stretch stretch)
    {
        var difference = exact.Failure!.StateDifference;
        var kind =
            difference is not null ? SymptomKind.WrongState
            : history[exact.Explained].IsRefused ? SymptomKind.Refused
            : SymptomKind.WrongReply;
        Op? call = kind == SymptomKind.Refused ? history[exact.Explained].Step.Op : null;
        return new(new(kind, Call: call), stretch, exact.Explained) { Detail = difference };
    }
}
