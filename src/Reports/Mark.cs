namespace ServiceLaunch.Reports;

/// <summary>
/// An arrow or a box in a sequence diagram. <paramref name="From"/> and <paramref name="To"/> are lanes, the same for a
/// box.
/// </summary>
internal sealed record Mark(MarkKind Kind, int From, int To, string Text)
{
    public bool Offends { get; init; }

    /// <summary>The message of an exception.</summary>
    public string? Message { get; init; }
}
