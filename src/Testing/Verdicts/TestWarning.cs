namespace ServiceLaunch;

/// <summary>Something that is probably a mistake, or that a pass had to assume. It fails nothing by itself.</summary>
/// <param name="Id">The kind of warning, such as "no-such-service".</param>
/// <param name="Summary">What happened, and what to change.</param>
public sealed record TestWarning(string Id, string Summary)
{
    /// <inheritdoc/>
    public override string ToString() => $"warning {Id}: {Summary}";
}
