namespace ServiceLaunch.StandIn;

/// <summary>
/// Each run draws the same random numbers and ids, so that it can be made again. Other values are not searched.
/// </summary>
[Replaces(typeof(Random))]
[Replaces(typeof(Guid))]
public static class Chance
{
    public static Random Shared =>
        Running.Simulation.Locals.Find<Random>() ?? Running.Simulation.Locals.Set(new Random(1));

    public static Random New() => new(Shared.Next());

    public static Guid NewGuid()
    {
        Span<byte> bytes = stackalloc byte[16];
        Shared.NextBytes(bytes);
        return new(bytes);
    }

    public static Guid CreateVersion7() => NewGuid();
}
