namespace ServiceLaunch.Conformance;

/// <summary>
/// How close Android came to a reply: the most events that any schedule explains, and what Android could do from there.
/// </summary>
internal sealed class ClosestMatch
{
    private const int MostAlternatives = 6;
    private int explained = -1;

    public int[] Position { get; private set; } = [];

    /// <summary>Events that Android could give next at <see cref="Position"/>.</summary>
    public List<Event> Alternatives { get; } = [];

    /// <summary>Set if the events are all explained, and only the state is not.</summary>
    public string? StateDifference { get; set; }

    /// <summary>Whether some device could carry the request out.</summary>
    public bool WasPossible { get; set; }

    /// <summary>Why some device could not.</summary>
    public string? Refusal { get; set; }

    public void Reached(int[] position)
    {
        if (position.Sum() <= explained)
            return;
        (explained, Position) = (position.Sum(), position);
        Alternatives.Clear();
    }

    public void Parted(int[] position, Event instead)
    {
        Reached(position);
        if (
            Alternatives.Count < MostAlternatives
            && position.SequenceEqual(Position)
            && !Alternatives.Exists(instead.LooksLike)
        )
            Alternatives.Add(instead);
    }
}
