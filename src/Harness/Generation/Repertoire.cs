using ServiceLaunch.Protocol;

namespace ServiceLaunch.Generation;

/// <summary>What a random scenario may use.</summary>
internal sealed record Repertoire(IReadOnlySet<Op> Ops, Extensions Extensions)
{
    public static readonly Repertoire Everything = new(Enum.GetValues<Op>().ToHashSet(), Extensions.All);

    public bool Has(Extensions extension) => Extensions.HasFlag(extension);

    public bool Has(Step step, Platform platform) => Ops.Contains(step.Op) && platform.Has(step.Op) && Has(step.Needs());
}

/// <summary>Apps, and steps from the reset on. A step that is not possible when its turn comes is passed over, so any part of a sample is a sample.</summary>
internal sealed record Sample(DeviceSetup Setup, IReadOnlyList<Step> Steps);

internal static class Dice
{
    public static bool OneIn(this Random random, int n) => random.Next(n) == 0;

    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
