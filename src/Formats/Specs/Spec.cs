using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A scenario spec, read once for each of its levels.</summary>
internal sealed record Spec(string Name, string Topic, Location Location, IReadOnlyList<Scenario> Levels)
{
    public string? About { get; init; }

    public string? Source { get; init; }
}
