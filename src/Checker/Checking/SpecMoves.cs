using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>What can happen next in a spec: the scheduler's steps, the spec's own, and its faults.</summary>
internal sealed class SpecMoves
{
    private readonly Scenario scenario;
    private readonly List<HashSet<Name>> stalledAt =
    [
        [],
    ];

    public SpecMoves(Scenario scenario)
    {
        this.scenario = scenario;
        foreach (var stage in scenario.Stages)
        {
            var stalled = stalledAt[^1];
            stalledAt.Add(
                stage is not StallStage stall
                    ? stalled
                    : [.. stall.Stalls ? stalled.Append(stall.Process) : stalled.Where(name => name != stall.Process)]
            );
        }

        // Stalls end with the spec, so that it can be judged at rest.
        stalledAt[^1] = [];
    }

    public SpecProgress Start =>
        SpecProgress.Start(
            scenario.Stages.OfType<ParallelStage>().Select(stage => stage.Branches.Count).DefaultIfEmpty().Max(),
            scenario.Faults.Count,
            scenario.Stages.OfType<CheckStage>().Select(check => check.Counts.Count).DefaultIfEmpty().Max()
        );

    /// <summary>The processes whose main threads do not run at this stage.</summary>
    public IReadOnlySet<Name> StalledAt(int stage) => stalledAt[Math.Max(0, stage)];

    /// <summary>Adds the scheduler's moves, and says whether there are none.</summary>
    public bool AddInternal(Device device, SpecProgress progress, List<SpecMove> moves)
    {
        var before = moves.Count;
        foreach (var process in device.Processes)
        {
            if (
                Scheduler.EnabledFor(process) is { } step
                && !(step.Op == Op.Run && StalledAt(progress.Stage).Contains(process.Name!))
            )
                moves.Add(new(step, progress.Copy()));
        }

        return moves.Count == before;
    }

    public void AddFaults(Device device, SpecProgress progress, List<SpecMove> moves)
    {
        for (var i = 0; i < scenario.Faults.Count; i++)
        {
            if (progress.Faults[i] == scenario.Faults[i].Times || device.Refusal(scenario.Faults[i].Step) is not null)
                continue;
            moves.Add(new(scenario.Faults[i].Step, progress.Copy()));
            moves[^1].SpecProgress.Faults[i]++;
        }
    }

    /// <summary>
    /// Adds the moves of a stage that is not a check. Fails if a step can no longer become possible.
    /// </summary>
    public static CheckFailure? AddOwn(
        Device device,
        Stage stage,
        SpecProgress progress,
        bool isQuiet,
        List<SpecMove> moves
    )
    {
        switch (stage)
        {
            case StepStage { Step: { Op: Op.Settle or Op.Wait } pause } when progress.Waited < pause.Ms:
                if (!isQuiet)
                    return null;
                moves.Add(new(device.AdvanceWithin(pause.Ms - progress.Waited), progress.Copy()));
                moves[^1].SpecProgress.Waited += moves[^1].Step!.Ms;
                return null;
            case StepStage { Step.Op: Op.Settle or Op.Wait }:
                if (isQuiet)
                    moves.Add(new(null, progress.NextStage()));
                return null;
            case StepStage single:
                return TryAdd(device, single, progress.NextStage(), isQuiet, moves) || !isQuiet
                    ? null
                    : Impossible(device, single);
            case ParallelStage parallel:
                return AddBranches(device, parallel, progress, isQuiet, moves);
            default:
                moves.Add(new(null, progress.NextStage()));
                return null;
        }
    }

    private static CheckFailure? AddBranches(
        Device device,
        ParallelStage parallel,
        SpecProgress progress,
        bool isQuiet,
        List<SpecMove> moves
    )
    {
        var (canMove, blocked) = (false, (StepStage?)null);
        for (var i = 0; i < parallel.Branches.Count; i++)
        {
            if (parallel.Branches[i].ElementAtOrDefault(progress.Branches[i]) is not { } next)
                continue;
            var after = progress.Copy();
            after.Branches[i]++;
            if (TryAdd(device, next, after, isQuiet, moves))
                canMove = true;
            else
                blocked ??= next;
        }

        if (!canMove && blocked is null)
            moves.Add(new(null, progress.NextStage()));
        return canMove || blocked is null || !isQuiet ? null : Impossible(device, blocked);
    }

    private static bool TryAdd(Device device, StepStage stage, SpecProgress after, bool isQuiet, List<SpecMove> moves)
    {
        var isPossible = device.Refusal(stage.Step) is null;
        if (!isPossible && stage.Step.Op != Op.Kill && !(stage.IsOptional && isQuiet))
            return false;
        moves.Add(new(isPossible ? stage.Step : null, after));
        return true;
    }

    private static CheckFailure Impossible(Device device, StepStage stage) =>
        new("step", stage.Location, $"{stage.Step.Op.Word()} cannot happen here: {device.Refusal(stage.Step)}");
}
