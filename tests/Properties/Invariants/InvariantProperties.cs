using System.Reflection;
using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;
using ServiceLaunch.Tests.Runtime;

namespace ServiceLaunch.Tests.Invariants;

/// <summary>Runs each property of <see cref="Invariant"/> on the runtime, and on one with a fault in it.</summary>
public class InvariantProperties(ITestOutputHelper output)
{
    private static readonly int Cases = Samples.Cases / 3;

    private static readonly Dictionary<string, Func<History, Claim>> ByName = typeof(Invariant)
        .GetMethods(BindingFlags.Public | BindingFlags.Static)
        .ToDictionary(method => method.Name, method => method.CreateDelegate<Func<History, Claim>>());

    public static TheoryData<string> Names => [.. ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Holds(string invariant)
    {
        var check = PropertyCheck.Run(ByName[invariant], Cases);

        output.WriteLine(check.Summary);
        Assert.True(check.Failure is null, check.Failure);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Fails_with_a_short_scenario_on_a_broken_runtime(string invariant)
    {
        var property = ByName[invariant];
        var broken = new DeviceOptions { Parts = DeviceParts.Compose(SeededFaults.ByRule[RuleOf(property).Id]) };

        var check = PropertyCheck.Run(property, cases: 3000, broken);

        output.WriteLine($"{check.Failure}");
        Assert.NotNull(check.Smallest);
        Assert.InRange(check.Smallest.Steps.Count(step => !step.IsInternal && step.Op != Op.Settle), 1, 6);
        Assert.Null(property(new(check.Smallest, null)).Failure);
    }

    [Fact]
    public void Every_rule_has_a_property() =>
        Assert.Equal(Rule.All.Select(rule => rule.Id).Order(), ByName.Values.Select(each => RuleOf(each).Id).Order());

    [Fact]
    public void A_property_fails_if_too_few_cases_reach_its_situation()
    {
        var check = PropertyCheck.Run(
            run => run.Keeps(Rule.GoesQuiet).Cover(1, "a timeout", run.Has(EventKind.OnTimeout)),
            cases: 20
        );

        Assert.Equal("Only 0% of the cases reach 'a timeout', and 1% must.", check.Failure);
    }

    [Fact]
    public void The_cases_reach_every_level()
    {
        var check = PropertyCheck.Run(
            run =>
                Platform.Levels.Aggregate(run.Keeps(Rule.GoesQuiet), (claim, api) =>
                    claim.Cover(2, $"API {api}", run.Api == api)
                ),
            Cases
        );

        Assert.Null(check.Failure);
    }

    private static Rule RuleOf(Func<History, Claim> property) =>
        property(new(new Sample(new(Platform.Levels[0], []), []), null)).Rule;
}
