using System.Collections.Concurrent;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Checks specs in every interleaving.</summary>
internal static class SpecChecker
{
    /// <summary>One level, which counts in full however new it is.</summary>
    public static Result Check(Spec spec, Scenario scenario, CheckOptions options) =>
        new SpecLevels(spec with { IsHeldToNewLevels = true }, options).Check([scenario])[0];

    /// <summary>A result for each, in order. The levels of a spec must follow one another.</summary>
    public static List<Result> CheckAll(IEnumerable<(Spec Spec, Scenario Scenario)> all, CheckOptions options)
    {
        var specs = new List<(Spec Spec, List<Scenario> Levels)>();
        foreach (var (spec, scenario) in all)
        {
            if (specs.Count == 0 || !ReferenceEquals(specs[^1].Spec, spec))
                specs.Add((spec, []));
            specs[^1].Levels.Add(scenario);
        }

        if (specs is [var only])
            return Check(only);
        return
        [
            .. Partitioner
                .Create(specs, loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .Select(Check)
                .ToList()
                .SelectMany(results => results),
        ];

        List<Result> Check((Spec Spec, List<Scenario> Levels) each) =>
            new SpecLevels(each.Spec, options).Check(each.Levels);
    }
}
