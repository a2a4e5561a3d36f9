using ServiceLaunch.Generation;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Takes a driver through the steps of a spec in one definite order. The first order has each step follow at once on
/// the last, the second settles after each, and the rest are mixed by their number. The judge decides, so the spec's
/// checks only settle.
/// </summary>
internal sealed class SpecPlayer(DriverRun driverRun, Scenario scenario, int order)
{
    private const int Hasty = 0;
    private const int Patient = 1;

    private readonly Random random = new(order);

    private bool IsStepping => order > Patient && driverRun.DriverCapabilities.CanStep;

    public static int OrdersFor(Scenario scenario, DriverCapabilities capabilities) =>
        scenario.Faults.Count > 0 || scenario.Stages.Any(stage => stage is ParallelStage) ? 6
        : capabilities.CanStep ? 3
        : 2;

    public void Play()
    {
        foreach (var step in scenario.Preamble)
            Take(step);
        var faults = scenario
            .Faults.SelectMany(fault => Enumerable.Repeat(fault.Step, Math.Min(fault.Times, scenario.Stages.Count + 1)))
            .ToLookup(_ => order == Hasty ? -1 : random.Next(scenario.Stages.Count));
        foreach (var (index, stage) in scenario.Stages.Index().TakeWhile(_ => !driverRun.IsOver))
        {
            Play(stage);
            foreach (var fault in faults[index])
            {
                RunSchedulerBeforeStep();
                Take(fault);
            }
        }

        driverRun.Stalled.Clear();
        if (scenario.Stages is not [.., CheckStage] || faults.Count > 0 || driverRun.Enabled().Count > 0)
            Take(Step.Settle);
    }

    private void Play(Stage stage)
    {
        switch (stage)
        {
            case StepStage { Step: var step }:
                if (step.Op is not (Op.Settle or Op.Wait))
                    RunSchedulerBeforeStep();
                if (step.Op != Op.Kill)
                    AwaitPossible(step);
                Take(step);
                break;
            case StallStage stall:
                _ = stall.Stalls ? driverRun.Stalled.Add(stall.Process) : driverRun.Stalled.Remove(stall.Process);
                break;
            case ParallelStage parallel:
                var branches = parallel.Branches.Select(branch => new Queue<StepStage>(branch)).ToList();
                while (branches.FindAll(branch => branch.Count > 0) is { Count: > 0 } left)
                    Play(
                        (
                            order switch
                            {
                                Hasty => left[0],
                                Patient => left[^1],
                                _ => random.Pick(left),
                            }
                        ).Dequeue()
                    );
                break;
            default:
                Take(Step.Settle);
                break;
        }
    }

    /// <summary>What the scheduler does before a step.</summary>
    private void RunSchedulerBeforeStep()
    {
        if (IsStepping)
        {
            while (!driverRun.IsOver && !random.OneIn(3) && driverRun.Enabled() is { Count: > 0 } enabled)
                Take(random.Pick(enabled));
        }
        else if (
            (order == Patient || (order != Hasty && random.OneIn(2)))
            && driverRun.Sent.Steps is not [.., { Op: Op.Settle or Op.Wait }]
        )
        {
            Take(Step.Settle);
        }
    }

    private void AwaitPossible(Step step)
    {
        if (!driverRun.IsOver && !driverRun.IsPossible(step))
            Take(Step.Settle);
    }

    private void Take(Step step)
    {
        var objection =
            IsStepping && (step.Op == Op.Settle || (step.Op == Op.Wait && driverRun.DriverCapabilities.Has(Op.Advance)))
                ? driverRun.Pause(step, enabled => random.Pick(enabled))
                : driverRun.Take(step);
        if (objection is not null)
            driverRun.Skip(objection);
    }
}
