using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A scenario spec, read once for each of its levels.</summary>
internal sealed record Spec(string Name, string Topic, Location Location, IReadOnlyList<Scenario> Levels)
{
    public string? About { get; init; }

    public string? Source { get; init; }

    public Intentions Intentions { get; init; } = new();

    /// <summary>
    /// False if nobody asked for a level beyond <see cref="Platform.DefaultLevels"/>. A failure there is then only a
    /// warning, so that a new level turns no green build red.
    /// </summary>
    public bool IsHeldToNewLevels { get; init; }
}
