using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli;

/// <summary>Which specs, at which levels, the options --api, --filter and --shard leave.</summary>
internal sealed record Selection(IReadOnlyList<int> Levels, string? Filter, Shard Shard)
{
    public List<(Spec Spec, Scenario Scenario)> Of(SpecSet specs) =>
        [.. Shard.Of(specs.Filter(Filter).Scenarios(Levels))];
}
