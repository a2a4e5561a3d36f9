using static ServiceLaunch.Conformance.Circumstances;

namespace ServiceLaunch.Conformance;

/// <summary>
/// A cause that a driver has been seen to have, and the circumstances in which it strikes. One fault shows in many
/// ways, so whatever goes wrong within its reach, after it may have struck, is put down to it.
/// </summary>
internal sealed class Diagnosis
{
    private readonly Symptom symptom;
    private readonly Circumstances? spreads;
    private readonly Circumstances unless;
    private readonly Cause? spared;

    /// <summary>With no single call to blame, the trigger is all that happened in the example, in any order.</summary>
    private readonly bool isDiffuse;

    public Diagnosis(Deviation example)
    {
        var signature = Signatures.Find(example);
        (Cause, symptom, spreads) = (signature?.Cause ?? Shapes.Of(example), example.Symptom, signature?.Spreads);
        if (symptom.Event == EventKind.OnStartCommand && symptom.Kind is SymptomKind.Missing or SymptomKind.Extra)
            spreads = DoubtfulStartId;
        (unless, spared) = (signature?.Unless ?? None, signature?.Spares);
        var culprit = example.Suspects.FindLast(each => each.Service is not null && !each.Has(Death));
        isDiffuse = signature is null && culprit is null;

        // A call that should have ended the service may go just as wrong, unseen, where it ends nothing.
        Trigger = signature?.Trigger ?? culprit?.Circumstances & ~(Ends | BoundFirst) ?? ActionsOf(example.Past);
    }

    public Cause Cause { get; init; }

    public Circumstances Trigger { get; }

    /// <summary>
    /// Its symptom, if that is one event which it leaves out or gets wrong with no need for anything special.
    /// </summary>
    public Symptom? Pervasive =>
        symptom.Kind is SymptomKind.Missing or SymptomKind.WrongKey && (IsPlain || symptom.Reach == Reach.Event)
            ? symptom
            : null;

    private bool IsPlain => (Trigger & ~(Actions | Idle | Ends)) == None;

    public bool Explains(Deviation deviation)
    {
        if (spreads is { } wide && !IsSpared(deviation) && MayHaveStruck(wide, deviation, anyService: true))
            return true;
        if (symptom.Reach == Reach.Timing)
            return (deviation.HasScripts || (deviation.FollowsRace && MayHaveReordered(deviation)))
                && !NeedsRace(deviation);

        // A fault that needs nothing special is taken to strike wherever else its symptom shows.
        if (symptom == deviation.Symptom && IsPlain && deviation.Suspects.TrueForAll(each => each.Has(Death)))
            return true;

        // In a race, a callback that a client misses or gets in excess passes for one of its others.
        if (
            symptom.IsAboutClient
            && deviation.FollowsRace
            && ConcernsClient(deviation.Departure)
            && !NeedsRace(deviation)
        )
            return true;
        return Reaches(deviation) && MayHaveStruck(Trigger, deviation);
    }

    /// <summary>Whether it is the sign of a known cause that no run without a race can show.</summary>
    public static bool NeedsRace(Deviation deviation) =>
        Signatures.Find(deviation) is { } known
        && (known.Trigger.HasFlag(Race) || known.Cause == KnownCauses.DestroyOvertakesStart);

    private static bool ConcernsClient(Departure departure) =>
        departure.Symptom.IsAboutClient || departure.Overtaken?.Kind.IsConnectionCallback() == true;

    private static bool FollowsBinding(EventKind kind) =>
        Symptom.BindingCallbacks.Contains(kind) || kind.IsConnectionCallback();

    private static Circumstances ActionsOf(IEnumerable<Occasion> occasions) =>
        occasions.Aggregate(None, (all, each) => all | each.Circumstances) & Actions;

    private bool IsSpared(Deviation deviation) =>
        spared is not null
        && !deviation.FollowsRace
        && !deviation.HasScripts
        && Signatures.Find(deviation)?.Cause == spared;

    /// <summary>
    /// A callback inside a call always shows, whereas one out of order may be lost behind what it causes.
    /// </summary>
    private bool MayHaveReordered(Deviation deviation) =>
        symptom.Kind != SymptomKind.InsideCall || deviation.Judgement.Departures.Any(each => each.Symptom == symptom);

    private bool Reaches(Deviation deviation)
    {
        var other = deviation.Symptom;

        // A script runs with its callback, so a callback that is missing or extra can change anything.
        var movesScripts = deviation.HasScripts && symptom.Kind != SymptomKind.WrongKey;
        return other == symptom
            || movesScripts
            || (other.Kind is SymptomKind.WrongState or SymptomKind.WrongReply && symptom.Reach != Reach.Event)
            || symptom.Reach switch
            {
                Reach.Life => !isDiffuse || other.Reach == Reach.Life || other.Kind != SymptomKind.WrongKey,
                Reach.Binding => other.IsAboutBinding
                    || symptom.CanMislead(other)
                    || (deviation.Departure.Overtaken?.Kind is { } moved && FollowsBinding(moved)),
                _ => symptom.Event == EventKind.OnServiceConnected && other.Event == EventKind.OnServiceDisconnected,
            };
    }

    private bool MayHaveStruck(Circumstances trigger, Deviation deviation, bool anyService = false)
    {
        var (judgement, departure) = (deviation.Judgement, deviation.Departure);
        var scripted = judgement.Setup.ScriptedCalls.Aggregate(None, (all, call) =>
            all | OccasionReader.ActionOf(call.Op)
        );
        var isCoupled = judgement.Hello.CouplesServices(judgement.Setup);

        // Circumstances are read off one schedule, and in a race of processes the driver may have taken another.
        if (isDiffuse || trigger == None || (isCoupled && deviation.FollowsRace && (trigger & Actions) != None))
            return (ActionsOf(deviation.Past) | scripted).HasFlag(trigger & Actions);

        // The circumstances of a script's call are not known, so they may be any.
        var action = trigger == DoubtfulStartId ? StopSelf : trigger & Actions;
        if (action == None ? scripted != None : scripted.HasFlag(action))
            return true;
        var concernsAll = anyService || departure.Service is null || isCoupled;

        // What a call returns is a fault of its own, whatever else the call gets wrong. But stopSelf says what it did,
        // and a call that finds the wrong service answers for that one.
        var ownCallCounts =
            departure.Symptom == symptom || departure.Symptom.Call is null or Op.StopSelf || trigger == BesideDisabled;
        return deviation.Past.Exists(each =>
            each.Has(trigger)
            && (each.Circumstances & unless) == None
            && (concernsAll || departure.Concerns(each.Service))
            && (ownCallCounts || each.At < departure.At)
        );
    }
}
