namespace ServiceLaunch.Conformance;

/// <summary>A request as it concerns one service.</summary>
/// <param name="At">The index of its exchange in the history.</param>
/// <param name="Service">Null if it concerns no single service.</param>
/// <param name="Circumstances">What it does, and how things stood.</param>
internal sealed record Occasion(int At, Name? Service, Circumstances Circumstances)
{
    public bool Has(Circumstances all) => (Circumstances & all) == all;
}
