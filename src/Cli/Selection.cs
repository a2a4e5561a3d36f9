using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli;

internal sealed record Selection(IReadOnlyList<int> Levels, string? Filter, Shard Shard)
{
    public List<(Spec Spec, Scenario Scenario)> Of(SpecSet specs) =>
        [.. Shard.Of(specs.Filter(Filter).Scenarios(Levels))];
}
