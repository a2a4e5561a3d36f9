using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Tests.Runtime;

public class RuleProperties
{
    public static TheoryData<string> Rules => [.. Rule.All.Select(rule => rule.Id)];

    /// <summary>All the rules on each sample at once, which is how a long run covers the most ground.</summary>
    [Fact]
    public void Every_rule_holds_and_each_defect_keeps_to_its_levels() =>
        Samples.Check(sample =>
            sample
                .Judge()
                .Select(found => found.Violation)
                .FirstOrDefault(violation => violation.Defect?.Levels.Contains(sample.Setup.Api) != true)
                ?.ToString()
        );

    /// <summary>Were a defect's cause wrongly named, mending that cause would leave the rule broken.</summary>
    [Fact]
    public void With_every_defect_repaired_no_rule_breaks() =>
        Samples.Check(sample =>
            sample
                .Judge(new() { Choices = new RepairEverything() })
                .Select(found => found.Violation.ToString())
                .FirstOrDefault()
        );

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_rule_catches_a_seeded_fault_and_it_shrinks_to_a_few_steps(string id)
    {
        var faulty = new DeviceOptions { Parts = DeviceParts.Compose(SeededFaults.ByRule[id]) };
        var smallest = Samples.Falsify(sample => Unexplained(sample, id, faulty), cases: 3000);
        Assert.NotNull(smallest);
        Assert.InRange(smallest.Steps.Count(step => !step.IsInternal && step.Op != Op.Settle), 1, 8);
        Assert.Null(Unexplained(smallest, id));
    }

    private static string? Unexplained(Sample sample, string ruleId, DeviceOptions? options = null) =>
        sample
            .Judge(options)
            .Select(found => found.Violation)
            .FirstOrDefault(violation => violation.Defect is null && violation.Rule!.Id == ruleId)
            ?.ToString();

    private sealed class RepairEverything : IChoices
    {
        public int NextEntry(int remaining) => 0;

        public bool Repairs(Defect defect) => true;
    }
}
