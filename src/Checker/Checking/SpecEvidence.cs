using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>What the search of a spec has found for and against it, each with the run that shows it.</summary>
internal sealed class SpecEvidence(Scenario scenario, bool isStrict)
{
    private readonly Dictionary<string, Finding> reported = [];
    private readonly Dictionary<CheckStage, (int Seen, Trail Trail)> closestToSometimes = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Dictionary<Step, int[]> tableOrders = new(ReferenceEqualityComparer.Instance);
    private Trail? plainest;

    /// <summary>How many steps the launch of the first app took.</summary>
    public int Preamble { get; set; }

    /// <summary>The first thing that some interleaving got wrong.</summary>
    public Finding? Failure { get; private set; }

    /// <summary>The rules and defects that were run into.</summary>
    public IEnumerable<Finding> Reported => reported.Values;

    public Run? Example => plainest is null ? null : RunTo(plainest);

    public void NoteEnd(Trail trail) => plainest ??= trail;

    /// <summary>An interleaving has reached the check, having seen so many of its "sometimes".</summary>
    public void NoteReached(CheckStage check, int seen, Trail trail)
    {
        if (!closestToSometimes.TryGetValue(check, out var best) || seen > best.Seen)
            closestToSometimes[check] = (seen, trail);
    }

    /// <summary>A copy of the step for a trail, which is replayed with its hash tables in this order.</summary>
    public Step InOrder(Step step, int[] order)
    {
        var copy = step with { };
        tableOrders[copy] = order;
        return copy;
    }

    public void Report(Violation violation, Trail trail, IReadOnlyList<Event> events)
    {
        if (reported.ContainsKey(violation.Id))
            return;
        var finding = reported[violation.Id] = Finding.Of(violation, RunTo(trail), events);
        if (violation.Defect is null ? scenario.Reports.All(expected => expected.Id != violation.Id) : isStrict)
            Failure ??= finding;
    }

    public void Fail(CheckFailure? failure, Trail trail)
    {
        if (failure is not null)
            Failure ??= FindingOf(failure, trail);
    }

    /// <summary>After a complete search: the first thing that had to happen somewhere, and happened nowhere.</summary>
    public Finding? Unmet()
    {
        foreach (var check in scenario.Stages.OfType<CheckStage>())
        {
            if (!closestToSometimes.TryGetValue(check, out var best))
                return FindingOf(new("check", check.Location, "no interleaving reaches this check"), Trail.Empty);
            if (best.Seen < check.Sometimes.Count)
                return FindingOf(check.NeverSometimes(best.Seen), best.Trail);
        }

        foreach (var (id, location) in scenario.Reports)
        {
            if (!reported.ContainsKey(id))
                return FindingOf(
                    new("reports", location, $"expected {id} to be reported, but no interleaving runs into it"),
                    plainest ?? Trail.Empty
                );
        }

        return null;
    }

    private Finding FindingOf(CheckFailure failure, Trail trail) =>
        new(failure.Id, FindingKind.Expectation, scenario.Setup.Api, failure.Summary)
        {
            Location = failure.Location,
            Run = RunTo(trail),
            MarkedEvent = failure.Event,
        };

    private Run RunTo(Trail trail)
    {
        var steps = trail.Steps;
        return new(scenario.Setup, steps)
        {
            Preamble = Preamble,
            Recorded = steps.Exists(tableOrders.ContainsKey) ? Record(steps) : null,
        };
    }

    private List<Frame> Record(List<Step> steps)
    {
        var orders = new TableOrders();
        var device = Device.Boot(scenario.Setup, new() { Trace = true, Choices = orders });
        return steps.ConvertAll(step =>
        {
            orders.Begin(tableOrders.GetValueOrDefault(step, []));
            return Run.Record(device, step);
        });
    }
}
