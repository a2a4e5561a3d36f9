namespace ServiceLaunch.Conformance;

/// <summary>One place where a driver's replies depart from all that Android can give.</summary>
/// <param name="Symptom">Its shape.</param>
/// <param name="Stretch">The exchanges that it lies in.</param>
/// <param name="At">The index in the history of the exchange at which it shows.</param>
internal sealed record Departure(Symptom Symptom, Stretch Stretch, int At)
{
    /// <summary>The service that it is about, if it is about one.</summary>
    public Name? Service { get; init; }

    /// <summary>The driver's event that is wrong.</summary>
    public Event? Given { get; init; }

    /// <summary>Android's event in its place.</summary>
    public Event? Expected { get; init; }

    /// <summary>Why a request is impossible, or how the states differ.</summary>
    public string? Detail { get; init; }

    /// <summary>
    /// Whether only one side gives a null intent, so that this is another start and not a damaged one.
    /// </summary>
    public bool IsAnotherStart =>
        Symptom is { Kind: SymptomKind.WrongKey, Event: EventKind.OnStartCommand }
        && (Given!.Intent is null) != (Expected!.Intent is null)
        && Given.StartId != Expected.StartId;

    /// <summary>Of two events that have changed places, either may be the one that has moved.</summary>
    public Event? Overtaken => Symptom.Kind == SymptomKind.Early ? Expected : null;

    public bool Concerns(Name? service) => service == Service || (service is not null && service == Overtaken?.Service);
}
