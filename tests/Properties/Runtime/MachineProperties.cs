using ServiceLaunch.Generation;

namespace ServiceLaunch.Tests.Runtime;

public class MachineProperties
{
    /// <summary>For each transition, a generated sample that takes it.</summary>
    private static readonly Lazy<Dictionary<Transition, Sample>> Witnesses = new(() =>
    {
        var (witnesses, wanted) = (
            new Dictionary<Transition, Sample>(),
            Lifecycles.Standard.All.Sum(machine => machine.Transitions.Count)
        );
        for (var seed = 0; seed < 50_000 && witnesses.Count < wanted; seed++)
        {
            var (random, taken) = (new Random(seed), new HashSet<Transition>());
            var sample = RandomSteps.Sample(
                random,
                RandomApps.Create(random, random.Pick(Platform.All), FeatureSet.Everything),
                FeatureSet.Everything,
                60
            );
            if (sample.Judge(new() { Coverage = taken }).Exists(found => found.Violation.Rule is not null))
                continue;
            foreach (var transition in taken)
                witnesses.TryAdd(transition, sample);
        }

        return witnesses;
    });

    public static TheoryData<string, string, string> Transitions =>
        [
            .. Lifecycles
                .Standard.All.SelectMany(machine => machine.Transitions)
                .Select(transition => (transition.Machine, transition.From, transition.Trigger)),
        ];

    [Fact]
    public void The_generators_reach_every_state_and_transition()
    {
        foreach (var machine in Lifecycles.Standard.All)
        {
            Assert.Empty(machine.Transitions.Except(Witnesses.Value.Keys));
            Assert.Empty(
                machine.States.Except(
                    machine.Transitions.SelectMany(transition => new[] { transition.From, transition.To })
                )
            );
        }
    }

    [Theory]
    [MemberData(nameof(Transitions))]
    public void Without_this_transition_a_run_breaks_a_rule_that_names_it(string machine, string state, string trigger)
    {
        var (transition, witness) = Witnesses.Value.Single(each =>
            each.Key == each.Key with { Machine = machine, From = state, Trigger = trigger }
        );
        var standard = Lifecycles.Standard;
        var lacking = new Lifecycles(
            standard.Service.Without(transition),
            standard.Process.Without(transition),
            standard.Connection.Without(transition)
        );
        Assert.Contains(witness.Judge(new() { Machines = lacking }), found =>
            found.Violation.Detail.EndsWith(
                $"the {machine} machine does not permit {trigger} in state {state}",
                StringComparison.Ordinal
            )
        );
    }
}
