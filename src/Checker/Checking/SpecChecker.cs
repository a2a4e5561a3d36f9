using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>
/// Checks a spec at one level in every interleaving. The search is breadth first, so each run that it reports is a
/// shortest one.
/// </summary>
internal sealed class SpecChecker
{
    private readonly Scenario scenario;
    private readonly CheckOptions options;
    private readonly Device device;
    private readonly SpecMoves specMoves;
    private readonly bool canLoop;
    private readonly CheckStage?[] comingCheck;
    private readonly Queue<(Trail Trail, SpecProgress SpecProgress, byte[] Snapshot)> frontier = [];
    private readonly HashSet<ulong> seen = [];
    private readonly Dictionary<string, Finding> reported = [];
    private readonly Dictionary<CheckStage, (int Seen, Trail Trail)> closestToSometimes = new(
        ReferenceEqualityComparer.Instance
    );
    private Finding? failure;
    private Trail? plainest;
    private int preamble;
    private int states;

    private SpecChecker(Scenario scenario, CheckOptions options)
    {
        (this.scenario, this.options) = (scenario, options);
        device = Device.Boot(
            scenario.Setup,
            options.Device with
            {
                Trace = scenario.Stages.Any(stage => stage is CheckStage { Calls.Count: > 0 }),
            }
        );
        (specMoves, canLoop) = (new SpecMoves(scenario), scenario.Setup.CanLoop());
        comingCheck = new CheckStage?[scenario.Stages.Count + 1];
        for (var i = scenario.Stages.Count - 1; i >= 0; i--)
            comingCheck[i] = scenario.Stages[i] as CheckStage ?? comingCheck[i + 1];
    }

    public static Result Check(Spec spec, Scenario scenario, CheckOptions options) =>
        new SpecChecker(scenario, options).Search(spec);

    public static List<Result> CheckAll(IEnumerable<(Spec Spec, Scenario Scenario)> all, CheckOptions options) =>
        [
            .. System
                .Collections.Concurrent.Partitioner.Create(all.ToArray(), loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .Select(each => Check(each.Spec, each.Scenario, options)),
        ];

    private Result Search(Spec spec)
    {
        Begin();
        var (moves, memory) = (new List<SpecMove>(), new MemoryBound());
        string? bound = null;
        while (failure is null && frontier.TryDequeue(out var state))
        {
            bound =
                states > options.MaxStates
                    ? $"stopped at the bound of {options.MaxStates:N0} states; raise it with --max-states"
                : options.Cancellation.IsCancellationRequested ? "interrupted"
                : memory.IsReachedNowAndThen() ? MemoryBound.Note
                : null;
            if (bound is not null)
                break;
            Expand(state.Trail, state.SpecProgress, state.Snapshot, moves);
        }

        if (bound is null)
            JudgeWhatMustHappenSomewhere();
        var verdict =
            failure is not null ? Verdict.Failed
            : bound is null ? Verdict.Passed
            : Verdict.Inconclusive;
        return new(spec.Name, spec.Topic, scenario.Setup.Api, verdict)
        {
            Location = spec.Location,
            States = states,
            Note = bound,
            Findings = [.. reported.Values.Prepend(failure).OfType<Finding>().Distinct()],
            Example = plainest is null ? null : RunTo(plainest),
        };
    }

    /// <summary>
    /// Launches the first app. What its Application sets going settles in every order, as stage -1, which no check
    /// looks at.
    /// </summary>
    private void Begin()
    {
        var steps = scenario.Launches ? device.LaunchFirstApp() : [];
        preamble = steps.Count;
        var start = specMoves.Start;
        start.Stage = device.IsQuiet ? 0 : -1;
        Visit(Trail.Empty.Then(steps), start);
    }

    private void Expand(Trail trail, SpecProgress progress, byte[] snapshot, List<SpecMove> moves)
    {
        device.Load(snapshot);
        moves.Clear();
        var isQuiet = specMoves.AddInternal(device, progress, moves);
        if (canLoop && !isQuiet && !RunToQuiescence(trail, withTime: false))
            return;
        if (canLoop)
            device.Load(snapshot);
        if (progress.Stage == scenario.Stages.Count && isQuiet)
        {
            plainest ??= trail;
            RunToQuiescence(trail, withTime: true);
        }
        else if (progress.Stage < 0 && isQuiet)
        {
            moves.Add(new(null, progress.NextStage()));
        }
        else if (scenario.Stages.ElementAtOrDefault(progress.Stage) is { } stage)
        {
            if (stage is not CheckStage check)
                Fail(SpecMoves.AddOwn(device, stage, progress, isQuiet, moves), trail);
            else if (isQuiet)
                Conclude(check, trail, progress, moves);
            specMoves.AddFaults(device, progress, moves);
        }

        for (var i = 0; i < moves.Count && failure is null; i++)
        {
            if (i > 0)
                device.Load(snapshot);
            Visit(
                moves[i].Step is { } step ? Take(trail, step, progress.Stage, moves[i].SpecProgress) : trail,
                moves[i].SpecProgress
            );
        }
    }

    private Trail Take(Trail before, Step step, int stage, SpecProgress progress)
    {
        var trail = new Trail(before, step);
        device.Apply(step);
        foreach (var violation in device.Violations)
            Report(violation, trail);
        if (stage >= 0)
            Fail(comingCheck[stage]?.Observe(device, progress), trail);
        return trail;
    }

    private void Conclude(CheckStage check, Trail trail, SpecProgress progress, List<SpecMove> moves)
    {
        Fail(check.Conclude(device, progress), trail);
        if (!closestToSometimes.TryGetValue(check, out var best) || progress.Sometimes > best.Seen)
            closestToSometimes[check] = (progress.Sometimes, trail);
        moves.Add(new(null, progress.NextStage(afterCheck: true)));
    }

    private void Visit(Trail trail, SpecProgress progress)
    {
        var snapshot = device.Save(progress.Hash, out var fingerprint);
        if (options.SkipsSeenStates && !seen.Add(fingerprint))
            return;
        states++;
        frontier.Enqueue((trail, progress, snapshot.ToArray()));
    }

    /// <summary>Without time this is only a probe for a loop: the search itself goes through the same steps.</summary>
    private bool RunToQuiescence(Trail trail, bool withTime)
    {
        var taken = new List<Step>();
        return device.RunToQuiescence(
            taken,
            violation =>
            {
                if (withTime || violation.Rule == Rule.GoesQuiet)
                    Report(violation, trail.Then(taken));
            },
            withTime
        );
    }

    private void Report(Violation violation, Trail trail)
    {
        if (reported.ContainsKey(violation.Id))
            return;
        var finding = reported[violation.Id] = Finding.Of(violation, RunTo(trail), device.Events);
        if (violation.Defect is null ? scenario.Reports.All(expected => expected.Id != violation.Id) : options.Strict)
            failure ??= finding;
    }

    private void JudgeWhatMustHappenSomewhere()
    {
        foreach (var check in scenario.Stages.OfType<CheckStage>())
        {
            if (!closestToSometimes.TryGetValue(check, out var best))
                Fail(new("check", check.Location, "no interleaving reaches this check"), Trail.Empty);
            else if (best.Seen < check.Sometimes.Count)
                Fail(check.NeverSometimes(best.Seen), best.Trail);
        }

        foreach (var (id, location) in scenario.Reports.Where(expected => !reported.ContainsKey(expected.Id)))
            Fail(
                new("reports", location, $"expected {id} to be reported, but no interleaving runs into it"),
                plainest ?? Trail.Empty
            );
    }

    private void Fail(CheckFailure? checkFailure, Trail trail)
    {
        if (checkFailure is null)
            return;
        failure ??= new(checkFailure.Id, FindingKind.Expectation, scenario.Setup.Api, checkFailure.Summary)
        {
            Location = checkFailure.Location,
            Run = RunTo(trail),
            MarkedEvent = checkFailure.Event,
        };
    }

    private Run RunTo(Trail trail) => new(scenario.Setup, trail.Steps) { Preamble = preamble };
}
