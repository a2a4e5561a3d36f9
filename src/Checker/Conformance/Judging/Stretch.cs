namespace ServiceLaunch.Conformance;

/// <summary>
/// The exchanges from one settle or wait up to and including the next. Only at its end are all the callbacks in, so
/// only there can an event that is missing be told from one that is late.
/// </summary>
/// <param name="Start">The index in the history of its first exchange.</param>
/// <param name="Exchanges">The last one is not a pause if the history ends early.</param>
internal sealed record Stretch(int Start, IReadOnlyList<Exchange> Exchanges)
{
    /// <summary>The index in the history of its last exchange.</summary>
    public int End => Start + Exchanges.Count - 1;

    /// <summary>Whether a request came while the callbacks of another could still be on their way.</summary>
    public bool IsRace => Exchanges.Count(each => !each.IsPause && !each.Step.IsInternal) > 1;

    public Exchange this[int index] => Exchanges[index - Start];

    /// <summary>The index in the history of the exchange whose reply holds this very event.</summary>
    public int IndexOf(Event given) =>
        Start
        + Exchanges.TakeWhile(each => !each.Reply.Events.Contains(given, ReferenceEqualityComparer.Instance)).Count();
}
