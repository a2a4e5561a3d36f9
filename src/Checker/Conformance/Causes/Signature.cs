namespace ServiceLaunch.Conformance;

/// <summary>How a known cause is recognised: a symptom, in certain circumstances.</summary>
/// <param name="Cause">What it is a sign of.</param>
/// <param name="Trigger">The circumstances in which the fault strikes.</param>
/// <param name="Shows">Whether a departure is of the right sort.</param>
internal sealed record Signature(Cause Cause, Circumstances Trigger, Func<Departure, bool> Shows)
{
    /// <summary>Further circumstances in which the fault may lead anywhere, though it does not show at once.</summary>
    public Circumstances? Spreads { get; init; }

    /// <summary>A fault that shows in the circumstances of <see cref="Spreads"/>, and is no part of this one.</summary>
    public Cause? Spares { get; init; }

    /// <summary>Circumstances in which the same symptom is another fault.</summary>
    public Circumstances Unless { get; init; }

    public bool Matches(Deviation deviation) =>
        Shows(deviation.Departure)
        && (Trigger == Circumstances.None || Suspects(deviation).Any(each => each.Has(Trigger)));

    /// <summary>What follows a death comes only after a delay.</summary>
    private IEnumerable<Occasion> Suspects(Deviation deviation) =>
        Trigger.HasFlag(Circumstances.Death)
            ? deviation.Past.Where(each => each.Service == (deviation.Departure.Service ?? each.Service))
            : deviation.Suspects;
}
