using ServiceLaunch.Protocol;
using static ServiceLaunch.Conformance.Circumstances;
using static ServiceLaunch.Conformance.KnownCauses;
using static ServiceLaunch.Model.EventKind;

namespace ServiceLaunch.Conformance;

/// <summary>
/// How each known cause is recognised. The first that matches counts, so the more special come first.
/// </summary>
internal static class Signatures
{
    public static readonly Signature[] All =
    [
        new(CallbacksInsideCall, None, each => each.Symptom.Kind == SymptomKind.InsideCall),
        new(DestroyOvertakesStart, None, each => Overtakes(each, OnStartCommand) && each.Given!.Kind == OnDestroy),
        new(DestroyTooEarly, None, each => IsEarly(each) && each.Given!.Kind == OnDestroy),
        new(CreateTooLate, None, each => Overtakes(each, OnCreate)),
        new(ClientCallbackOrder, None, each => IsEarly(each) && InvolvesClient(each)),
        new(CallbackOrder, None, IsEarly),
        new(MissingServiceRuns, Unresolved, each => Extra(OnCreate)(each) || Succeeds(each))
        {
            Spreads = BesideDisabled,
        },
        new(IntentFilterIgnored, ByFilter, each => Missing(OnCreate)(each) || FindsNothing(each)),
        new(ImplicitIntentAccepted, ByFilter, DoesNotThrow("IllegalArgumentException")),
        new(StrayUnbindAccepted, Unbind, DoesNotThrow("IllegalArgumentException")),
        new(PermissionIgnored, None, DoesNotThrow("SecurityException")),
        new(RestartGetsWrongStart, Death | Started, each => each.IsAnotherStart) { Spreads = Death | Started },
        new(StartIds, None, Wrong(EventKeys.StartId, OnStartCommand)) { Spreads = DoubtfulStartId },
        new(StartIntent, None, Wrong(EventKeys.Intent, OnStartCommand)),
        new(StartReturnsWrongName, Start, Wrong(EventKeys.Value, Returned)),
        new(StopDropsStart, Stop | Race, Missing(OnStartCommand)),
        new(OldStartIdStops, Stop | StopSelf | OtherStartId, Extra(OnDestroy)),
        new(StopDestroysBound, Stop | Held, Extra(OnDestroy)),
        new(WeakBindOutlastsStop, Stop | Ends | WeakClients, Missing(OnDestroy)),
        new(StopSelfDoesNotDestroy, Stop | StopSelf | Ends, Missing(OnDestroy)) { Spreads = Stop | StopSelf | Held },
        new(StopDoesNotDestroy, Stop | Ends, Missing(OnDestroy)) { Spreads = Stop | Held },
        new(BoundStopReturnsFalse, Stop | Bound, Returns(false)),
        new(IdleStopReturnsTrue, Stop | Idle, StopsSomething),
        new(IdleStopReturnsTrue, Stop | Unresolved, StopsSomething),
        new(WeakBindCreates, Bind | Weak | Idle, Extra(OnCreate)),
        new(OneBindForAllIntents, Bind | OtherIntent, Missing(OnBind)),
        new(NoRebind, Bind | Rebind, Missing(OnRebind)),
        new(NoRebind, Bind | Rebind | UnboundBefore, Extra(OnBind)),
        new(BindAfterUnbind, Bind | UnboundBefore, Extra(OnBind, OnRebind)) { Unless = Rebind },
        new(ExtrasSplitBinding, Bind | OtherExtras, Extra(OnBind)),
        new(BindForEachClient, Bind | SharedIntent, Extra(OnBind)),
        new(BindIntent, None, Wrong(EventKeys.Intent, OnBind, OnRebind, OnUnbind)),
        new(BindingDeathUntold, None, Missing(OnBindingDied)),
        new(BindingDeathUntold, Ends | WeakClients, Missing(OnNullBinding)),
        new(NullBindingUntold, None, Missing(OnNullBinding)),
        new(NullBinderConnects, NullBinder, Extra(OnServiceConnected)),
        new(EarlierStopCounts, Unbind | Started | StoppedBefore, Extra(OnDestroy)),
        new(UnbindDestroysStarted, Unbind | Started | BoundFirst, Extra(OnDestroy)),
        new(UnbindDestroysStarted, Unbind | Started, Extra(OnDestroy)),
        new(UnbindDestroysBound, Unbind | Held, Extra(OnDestroy)),
        new(NullBinderLeaks, Unbind | NullBinder, Missing(OnDestroy, OnUnbind))
        {
            Spreads = Bind | NullBinder,
            Spares = NullBindingUntold,
        },
        new(WeakBindKeepsAlive, Unbind | Ends | WeakClients, Missing(OnDestroy)),
        new(UnbindDoesNotDestroy, Unbind | Ends, Missing(OnDestroy)),
        new(UnbindForEachClient, Unbind | SharedIntent, Extra(OnUnbind)),
        new(DestroySkipsUnbind, Ends | WeakClients, Missing(OnUnbind)),
        new(UnbindDisconnects, Unbind, each => Extra(OnServiceDisconnected)(each) && IsUnboundIn(each)),
        new(CallbackAfterUnbind, Unbind | Race, each =>
            Extra(OnServiceConnected, OnNullBinding, OnBindingDied)(each) && IsUnboundIn(each)
        ),
        new(StickyForgotten, Death | Started, Missing(ProcessStarted, OnCreate)),
        new(BoundForgotten, Death | Held, Missing(ProcessStarted, OnCreate)),
    ];

    public static Signature? Find(Deviation deviation) => Array.Find(All, each => each.Matches(deviation));

    private static Func<Departure, bool> Missing(params EventKind[] kinds) =>
        each => each.Symptom.Kind == SymptomKind.Missing && kinds.Contains(each.Symptom.Event!.Value);

    private static Func<Departure, bool> Extra(params EventKind[] kinds) =>
        each => each.Symptom.Kind == SymptomKind.Extra && kinds.Contains(each.Symptom.Event!.Value);

    private static Func<Departure, bool> Wrong(EventKeys key, params EventKind[] kinds) =>
        each => each.Symptom.Key == key && kinds.Contains(each.Symptom.Event!.Value);

    private static Func<Departure, bool> Returns(bool value) =>
        each => each.Symptom.Key == EventKeys.Value && Equals(each.Given!.Value, value);

    private static Func<Departure, bool> DoesNotThrow(string exception) =>
        each => each.Symptom.Kind == SymptomKind.DidNotThrow && each.Expected!.Exception == exception;

    private static bool Succeeds(Departure departure) =>
        departure.Symptom is { Key: EventKeys.Value, Call: not Op.StopService }
        && departure.Given!.Value is Name or true;

    private static bool StopsSomething(Departure departure) =>
        Returns(true)(departure) && departure.Symptom.Call == Op.StopService;

    private static bool FindsNothing(Departure departure) =>
        departure.Symptom.Key == EventKeys.Value && departure.Given!.Value is null or false;

    private static bool IsEarly(Departure departure) => departure.Symptom.Kind == SymptomKind.Early;

    private static bool Overtakes(Departure departure, EventKind due) =>
        IsEarly(departure) && departure.Expected!.Kind == due && departure.Expected.Service == departure.Service;

    private static bool InvolvesClient(Departure departure) =>
        departure.Symptom.IsAboutClient || departure.Expected!.Kind.IsConnectionCallback();

    /// <summary>An unbind that comes after the callback has nothing to do with it.</summary>
    private static bool IsUnboundIn(Departure departure) =>
        departure
            .Stretch.Exchanges.Take(departure.At - departure.Stretch.Start + 1)
            .Any(each => each.Step.Op == Op.UnbindService && each.Step.Connection == departure.Given!.Connection);
}
