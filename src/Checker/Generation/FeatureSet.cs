using ServiceLaunch.Protocol;

namespace ServiceLaunch.Generation;

/// <summary>What a random scenario may use.</summary>
internal sealed record FeatureSet(IReadOnlySet<Op> Ops, Extensions Extensions)
{
    public static readonly FeatureSet Everything = new(Enum.GetValues<Op>().ToHashSet(), Extensions.All);

    public bool Has(Extensions extension) => Extensions.HasFlag(extension);

    public bool Has(Step step, Platform platform) =>
        Ops.Contains(step.Op) && platform.Has(step.Op) && Has(step.Needs());
}
