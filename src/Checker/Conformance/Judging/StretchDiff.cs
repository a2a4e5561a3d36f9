using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Says how a driver's events first differ from those of one schedule of Android. What follows on both sides tells an
/// event that is missing or extra from one that is out of order.
/// </summary>
internal sealed class StretchDiff
{
    private readonly Stretch stretch;
    private readonly EventLanes lanes;
    private readonly Continuation android;
    private readonly IEnumerable<Event> queued;
    private readonly int[] position;

    /// <summary>Each side's events from where they part.</summary>
    private readonly List<Event> expected;
    private readonly List<Event> given;

    /// <summary><paramref name="queued"/> are the events that Android can give before any further request.</summary>
    public StretchDiff(Stretch stretch, EventLanes lanes, Continuation android, IEnumerable<Event> queued)
    {
        this.queued = queued;
        (this.stretch, this.lanes, this.android, position) = (stretch, lanes, android, android.Point.Position);
        var parted = lanes.Follow(android.Events, ref position);
        expected = [.. android.Events.SkipWhile(each => !ReferenceEquals(each, parted))];
        given = lanes.Unexplained(position);
    }

    /// <summary>
    /// How many events one side has and the other lacks. The closest schedule tells the truest story.
    /// </summary>
    public int Distance =>
        given.Concat(expected).DistinctBy(SlotOf).Sum(each => Math.Abs(Surplus(each)))
        + (android.Disagreement is null ? 0 : 1);

    private int Matched => android.Events.Count - expected.Count;

    /// <summary>Null if this schedule shows no difference.</summary>
    public Departure? Describe()
    {
        if (android.Disagreement is var (request, refusal, eventsBefore) && eventsBefore <= Matched)
        {
            var kind = request.IsRefused ? SymptomKind.Refused : SymptomKind.CarriedOut;
            var at = stretch.Start + stretch.Exchanges.TakeWhile(each => !ReferenceEquals(each, request)).Count();
            return new(new(kind, Call: request.Step.Op), stretch, at) { Detail = refusal };
        }

        if (EndsOtherwise() is { } otherwise)
            return otherwise;
        if (expected is not [var due, ..] || (given.Count == 0 && Matched >= android.DueCount))
            return given is [var first, ..] ? Extra(first, null) : null;
        var rival = lanes.NextBeside(due, position);
        if (rival is not null && SlotOf(rival) == SlotOf(due))
            return SameSlot(rival, due);
        if (rival is not null && Misnamed(rival) is { } meant)
            return Of(new(SymptomKind.WrongKey, rival.Kind, EventKeys.Service), rival, meant);
        if (rival is not null && IsInsideItsCall(rival) && Surplus(rival) <= 0 && IsOutcome(due))
        {
            // A callback of an earlier call may come here, and then it is the other schedule that shows the fault.
            return queued.Any(each => SlotOf(each) == SlotOf(rival))
                ? null
                : Of(new(SymptomKind.InsideCall), rival, due);
        }

        if (Surplus(due) < 0 && (Matched < android.DueCount || rival is null || Surplus(rival) <= 0))
            return Lacking(due, rival);
        if (rival is null || (Surplus(rival) <= 0 && rival.Process != due.Process && rival.Process is not null))
            return InAnotherProcess(due) ?? OutOfOrder(rival ?? given[0], due);
        return Surplus(rival) > 0 ? Extra(rival, due) : OutOfOrder(rival, due);
    }

    private static bool IsOutcome(Event happened) => happened.Kind is EventKind.Returned or EventKind.Threw;

    /// <summary>What makes two events the same one, whatever their arguments.</summary>
    private static (EventKind, Op, Name?, Name?) SlotOf(Event happened) =>
        (
            IsOutcome(happened) ? EventKind.Returned : happened.Kind,
            happened.Call,
            happened.Service ?? happened.Receiver,
            happened.Connection
        );

    private static EventKeys FirstWrongKey(Event android, Event driver) =>
        android.Intent != driver.Intent ? EventKeys.Intent
        : android.StartId != driver.StartId ? EventKeys.StartId
        : android.Flags != driver.Flags ? EventKeys.Flags
        : !Equals(android.Value, driver.Value) ? EventKeys.Value
        : android.Exception != driver.Exception ? EventKeys.Exception
        : android.Package != driver.Package ? EventKeys.Package
        : android.Reason != driver.Reason ? EventKeys.Reason
        : android.Delay != driver.Delay ? EventKeys.Delay
        : android.Action != driver.Action ? EventKeys.Action
        : android.Type != driver.Type ? EventKeys.Type
        : EventKeys.None;

    /// <summary>How many more such events the driver has than Android, from where they part.</summary>
    private int Surplus(Event happened) =>
        given.Count(each => SlotOf(each) == SlotOf(happened))
        - expected.Count(each => SlotOf(each) == SlotOf(happened));

    /// <summary>A call that should have thrown is the fault, and not the callbacks that ran inside it.</summary>
    private Departure? EndsOtherwise() =>
        expected is [{ Kind: EventKind.Threw } due, ..]
        && given.Find(IsOutcome) is { Kind: EventKind.Returned } outcome
        && outcome.Call == due.Call
        && !lanes.AreAlike(due, outcome)
        && given.TakeWhile(each => !IsOutcome(each)).All(each => queued.All(other => SlotOf(other) != SlotOf(each)))
            ? SameSlot(outcome, due)
            : null;

    /// <summary>Clients are told in any order, so the callback that one stands for need not be the next.</summary>
    private Event? Misnamed(Event rival) =>
        rival.Kind.IsConnectionCallback() && Surplus(rival) > 0
            ? expected.Find(each =>
                each.Kind == rival.Kind
                && each.Connection == rival.Connection
                && Surplus(each) < 0
                && !lanes.AreAlike(each, rival)
            )
            : null;

    private bool IsInsideItsCall(Event callback)
    {
        var exchange = stretch[stretch.IndexOf(callback)];
        return !IsOutcome(callback)
            && exchange.Outcome is { } outcome
            && exchange
                .Reply.Events.TakeWhile(each => !ReferenceEquals(each, outcome))
                .Contains(callback, ReferenceEqualityComparer.Instance);
    }

    private Departure SameSlot(Event rival, Event due)
    {
        if (rival.Kind != due.Kind)
        {
            var kind = rival.Kind == EventKind.Threw ? SymptomKind.Threw : SymptomKind.DidNotThrow;
            return Of(new(kind, Call: due.Call), rival, due);
        }

        if (!IsOutcome(due))
        {
            var isDueLater = expected.Exists(each => lanes.AreAlike(each, rival));
            var isGivenLater = given.Exists(each => lanes.AreAlike(due, each));
            if (isDueLater && Surplus(due) < 0)
                return Missing(due);
            if (isGivenLater && Surplus(rival) > 0)
                return Extra(rival, due);
            if (isDueLater && isGivenLater)
                return OutOfOrder(rival, due);
        }

        var key = FirstWrongKey(due, lanes.Blurred(due, rival));
        return key == EventKeys.None
            ? Of(new(SymptomKind.WrongProcess), rival, due)
            : Of(new(SymptomKind.WrongKey, due.Kind, key, IsOutcome(due) ? due.Call : null), rival, due);
    }

    private Departure Lacking(Event due, Event? rival)
    {
        if (rival?.Kind == due.Kind && rival.Connection == due.Connection && !IsOutcome(due) && Surplus(rival) > 0)
            return Of(new(SymptomKind.WrongKey, due.Kind, EventKeys.Service), rival, due);
        var runsAnyway =
            due.Kind == EventKind.OnCreate
            && given.Exists(each => each.Service == due.Service && each.Kind.IsServiceCallback());
        return runsAnyway ? Of(new(SymptomKind.Skipped, due.Kind), null, due) : Missing(due);
    }

    private Departure Missing(Event due) => Of(new(SymptomKind.Missing, due.Kind), null, due);

    private Departure Extra(Event rival, Event? due) =>
        Of(new(lanes.IsRepeat(rival) ? SymptomKind.Repeated : SymptomKind.Extra, rival.Kind), rival, due);

    private Departure? InAnotherProcess(Event due) =>
        given.Find(each => SlotOf(each) == SlotOf(due)) is { } moved && moved.Process != due.Process
            ? Of(new(SymptomKind.WrongProcess), moved, due)
            : null;

    /// <summary>
    /// A callback that runs inside its call passes all that is queued, and that is no further fault. But to destroy a
    /// service before its start is one.
    /// </summary>
    private Departure OutOfOrder(Event rival, Event due)
    {
        var losesStart =
            (rival.Kind, due.Kind) is (EventKind.OnDestroy, EventKind.OnStartCommand) && rival.Service == due.Service;
        return lanes.AllowsCallbacksInsideCalls && IsInsideItsCall(rival) && !losesStart
            ? Of(new(SymptomKind.InsideCall), rival, due)
            : Of(new(SymptomKind.Early, rival.Kind), rival, due);
    }

    private Departure Of(Symptom symptom, Event? wrong, Event? due) =>
        new(symptom, stretch, wrong is null ? stretch.End : stretch.IndexOf(wrong))
        {
            Given = wrong,
            Expected = due,
            Service = (symptom.Kind == SymptomKind.WrongKey ? due : wrong ?? due)!.Service,
        };
}
