using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>What is no longer compared in one scenario, so that the judge can see past the departures so far.</summary>
internal sealed class Tolerance
{
    private readonly HashSet<Name> lost = [];
    private readonly HashSet<(EventKind Kind, Name? Service)> hidden = [];
    private readonly HashSet<Event> dropped = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Event> excusedOutcomes = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<EventKind> unordered = [];
    private readonly Dictionary<(EventKind Kind, Op Call), EventKeys> ignoredKeys = [];

    /// <summary>The services of which nothing is compared.</summary>
    public IReadOnlySet<Name> Lost => lost;

    /// <summary>Compares nothing that has one of these symptoms, for any service.</summary>
    public static Tolerance Of(IEnumerable<Symptom> symptoms)
    {
        var tolerance = new Tolerance();
        foreach (var symptom in symptoms)
        {
            if (symptom.Kind == SymptomKind.WrongKey)
                tolerance.Ignore(new(symptom.Event!.Value) { Call = symptom.Call ?? default }, symptom.Key);
            else
                tolerance.hidden.Add((symptom.Event!.Value, null));
        }

        return tolerance;
    }

    public bool Hides(Event happened) =>
        (happened.Service is { } service && lost.Contains(service))
        || hidden.Contains((happened.Kind, happened.Service))
        || hidden.Contains((happened.Kind, null))
        || dropped.Contains(happened);

    public bool IsUnordered(EventKind kind) => unordered.Contains(kind);

    /// <summary>Whether the driver's outcome of a call stands for Android's, whatever that is.</summary>
    public bool Excuses(Event android, Event driver) =>
        android.Kind is EventKind.Returned or EventKind.Threw
        && android.Call == driver.Call
        && excusedOutcomes.Contains(driver);

    /// <summary>The driver's event, with Android's values under the keys that are ignored.</summary>
    public Event Blur(Event android, Event driver)
    {
        if (!ignoredKeys.TryGetValue((driver.Kind, driver.Call), out var keys))
            return driver;
        Event From(EventKeys key) => keys.HasFlag(key) ? android : driver;
        return driver with
        {
            Service = From(EventKeys.Service).Service,
            Package = From(EventKeys.Package).Package,
            Intent = From(EventKeys.Intent).Intent,
            Flags = From(EventKeys.Flags).Flags,
            StartId = From(EventKeys.StartId).StartId,
            Value = From(EventKeys.Value).Value,
            Exception = From(EventKeys.Exception).Exception,
            Reason = From(EventKeys.Reason).Reason,
            Action = From(EventKeys.Action).Action,
            Type = From(EventKeys.Type).Type,
        };
    }

    public bool Excuse(Event outcome) => excusedOutcomes.Add(outcome);

    /// <summary>Takes an event out of the driver's reply.</summary>
    public bool Drop(Event given) => dropped.Add(given);

    public bool Lose(Name service) => lost.Add(service);

    /// <summary>
    /// Stops comparing the least that covers a departure. False if that changes nothing, or nothing short of the whole
    /// service would do.
    /// </summary>
    public bool Cover(Departure departure)
    {
        var (symptom, given) = (departure.Symptom, departure.Given);
        return symptom.Reach != Reach.Life
            && symptom.Kind switch
            {
                SymptomKind.InsideCall when unordered.Add(EventKind.Returned) => true,
                SymptomKind.InsideCall or SymptomKind.Early => unordered.Add(given!.Kind),
                SymptomKind.Repeated => Drop(given!),
                SymptomKind.DidNotThrow => Excuse(given!),
                SymptomKind.WrongKey => Ignore(given!, symptom.Key),
                SymptomKind.Missing or SymptomKind.Extra or SymptomKind.Skipped => Hide(
                    Dependents(symptom),
                    (given ?? departure.Expected)!.Service
                ),
                _ => false,
            };
    }

    /// <summary>The symptom's event, and those that cannot be right without it.</summary>
    private static IEnumerable<EventKind> Dependents(Symptom symptom) =>
        symptom.Reach == Reach.Binding
            ? [.. Symptom.BindingCallbacks, .. Enum.GetValues<EventKind>().Where(kind => kind.IsConnectionCallback())]
        : symptom.Event == EventKind.OnServiceConnected
            ? [EventKind.OnServiceConnected, EventKind.OnServiceDisconnected]
        : [symptom.Event!.Value];

    private bool Hide(IEnumerable<EventKind> kinds, Name? service)
    {
        var before = hidden.Count;
        hidden.UnionWith(kinds.Select(kind => (kind, service)));
        return hidden.Count > before;
    }

    private bool Ignore(Event given, EventKeys key)
    {
        var before = ignoredKeys.GetValueOrDefault((given.Kind, given.Call));
        ignoredKeys[(given.Kind, given.Call)] = before | key;
        return !before.HasFlag(key);
    }
}
