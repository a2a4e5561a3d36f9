using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>
/// Searches every interleaving of a spec at one level. The search is breadth first, so each run that it reports is a
/// shortest one. The verdict is that of one order of Android's hash tables; the other orders are searched afterwards.
/// </summary>
internal sealed class SpecSearch
{
    public const string Interrupted = "interrupted";

    private const int StatesBetweenProgress = 4096;

    /// <summary>
    /// With the other orders a search may grow to this many states, or fivefold if that is more.
    /// </summary>
    private const int StatesForOtherOrders = 50_000;

    private readonly Spec spec;
    private readonly Scenario scenario;
    private readonly CheckOptions options;
    private readonly Device device;
    private readonly SpecMoves specMoves;
    private readonly TableOrders orders;
    private readonly SpecEvidence evidence;
    private readonly UsageMonitor usage;
    private readonly MishapMonitor mishaps;
    private readonly MemoryBound memory = new();
    private readonly bool canLoop;
    private readonly CheckStage?[] comingCheck;
    private readonly Queue<State> frontier = [];

    /// <summary>The steps that walked a hash table, and have yet to be taken in its other orders.</summary>
    private readonly Queue<(State From, Step Step, SpecProgress After)> tableWalks = [];
    private readonly HashSet<ulong> seen = [];
    private readonly List<SpecMove> moves = [];
    private int states;

    private SpecSearch(Spec spec, Scenario scenario, CheckOptions options, TableOrders orders)
    {
        (this.spec, this.scenario, this.options, this.orders) = (spec, scenario, options, orders);
        (specMoves, canLoop) = (new SpecMoves(scenario), scenario.Setup.CanLoop());
        (usage, mishaps) = (new UsageMonitor(scenario, specMoves), new MishapMonitor(scenario, spec.Location));
        evidence = new SpecEvidence(scenario, options.Strict);
        device = Device.Boot(
            scenario.Setup,
            options.Device with
            {
                Trace = scenario.Stages.Any(stage => stage is CheckStage { Calls.Count: > 0 }),
                Choices = orders,
                OnScriptedCall = NoteScriptedCall,
            }
        );
        comingCheck = new CheckStage?[scenario.Stages.Count + 1];
        for (var i = scenario.Stages.Count - 1; i >= 0; i--)
            comingCheck[i] = scenario.Stages[i] as CheckStage ?? comingCheck[i + 1];
    }

    public static SearchSummary Run(Spec spec, Scenario scenario, CheckOptions options)
    {
        var search = new SpecSearch(spec, scenario, options, new TableOrders());
        var result = search.SearchOneOrder();
        if (search.tableWalks.Count > 0 && result.Verdict != Verdict.Inconclusive)
            result = search.evidence.Failure is null
                ? search.WithOtherOrders(result)
                : search.WithReversedOrder(result);

        // A failure is told with its run, and what never came into play may only have been cut off by it.
        var isPassed = result.Verdict == Verdict.Passed;
        return new(
            result with
            {
                Compared = isPassed ? search.usage.Compared : null,
                Warnings = [.. result.Warnings, .. result.Verdict == Verdict.Failed ? [] : search.mishaps.Warnings],
            },
            isPassed ? search.usage.Suspicions() : null
        );
    }

    private Result SearchOneOrder()
    {
        Begin();
        var bound = Drain(options.MaxStates);
        var failure = evidence.Failure ?? (bound is null ? evidence.Unmet() : null);
        var verdict =
            failure is not null ? Verdict.Failed
            : bound is null ? Verdict.Passed
            : Verdict.Inconclusive;
        return new(spec.Name, spec.Topic, scenario.Setup.Api, verdict)
        {
            Location = spec.Location,
            States = states,
            Note = bound,
            Findings = [.. evidence.Reported.Prepend(failure).OfType<Finding>().Distinct()],
            Example = evidence.Example,
        };
    }

    /// <summary>
    /// Goes on from each walk of a table. An order that leads to a state already seen costs one step.
    /// </summary>
    private Result WithOtherOrders(Result result)
    {
        mishaps.IsInOtherOrder = true;
        var (most, bound) = (Math.Min(options.MaxStates, Math.Max(StatesForOtherOrders, 5L * states)), (string?)null);
        while (bound is null && evidence.Failure is null && tableWalks.TryDequeue(out var walk))
        {
            device.Load(walk.From.Snapshot);
            orders.Begin([]);
            device.Apply(walk.Step);
            orders.TryOthers(() =>
            {
                device.Load(walk.From.Snapshot);
                Take(walk.From, walk.Step, walk.After.Copy(), isOtherOrder: true);
                return evidence.Failure is null;
            });
            bound = Drain(most);
        }

        if (result.Verdict == Verdict.Failed)
            return evidence.Unmet() is null ? OrderDependence.HoldsOtherwise(result) : result;
        return evidence.Failure is { } failure ? OrderDependence.FailsOtherwise(result, failure)
            : bound is not null || orders.HasSampled ? OrderDependence.NotAllTried(result)
            : result;
    }

    private Result WithReversedOrder(Result failed)
    {
        var bounded = options with { MaxStates = Math.Min(options.MaxStates, StatesForOtherOrders) };
        var reversed = new SpecSearch(spec, scenario, bounded, new TableOrders(reverses: true)).SearchOneOrder();
        return reversed.Verdict == Verdict.Passed ? OrderDependence.HoldsOtherwise(failed) : failed;
    }

    /// <summary>
    /// Expands states until there is none or one fails. Returns the bound that stopped it before that.
    /// </summary>
    private string? Drain(long maxStates)
    {
        while (evidence.Failure is null && frontier.TryDequeue(out var state))
        {
            if (states > maxStates)
                return $"stopped at the bound of {maxStates:N0} states; raise it with --max-states";
            if (options.Cancellation.IsCancellationRequested)
                return Interrupted;
            if (memory.IsReachedNowAndThen())
                return MemoryBound.Note;
            Expand(state);
        }

        return null;
    }

    /// <summary>
    /// Launches the first app. What its Application sets going settles in every order, as stage -1, which no check
    /// looks at.
    /// </summary>
    private void Begin()
    {
        var steps = scenario.Launches ? device.LaunchFirstApp() : [];
        mishaps.Observe(device, null, null, isLaunch: true);
        usage.JudgeRequests(device, null);
        evidence.Preamble = steps.Count;
        var start = specMoves.Start;
        start.Stage = device.IsQuiet ? 0 : -1;
        Visit(Trail.Empty.Then(steps), start);
    }

    private void Expand(State state)
    {
        var (trail, progress, snapshot) = state;
        device.Load(snapshot);
        usage.NoteState(device, progress.Stage);
        moves.Clear();
        var isQuiet = specMoves.AddInternal(device, progress, moves);
        if (canLoop && !isQuiet && !RunToQuiescence(trail, withTime: false))
            return;
        if (canLoop)
            device.Load(snapshot);
        if (progress.Stage == scenario.Stages.Count && isQuiet)
        {
            evidence.NoteEnd(trail);
            RunToQuiescence(trail, withTime: true);
        }
        else if (progress.Stage < 0 && isQuiet)
        {
            moves.Add(new(null, progress.NextStage()));
        }
        else if (scenario.Stages.ElementAtOrDefault(progress.Stage) is { } stage)
        {
            if (stage is not CheckStage check)
                evidence.Fail(SpecMoves.AddOwn(device, stage, progress, isQuiet, moves), trail);
            else if (isQuiet)
                Conclude(check, trail, progress);
            specMoves.AddFaults(device, progress, moves);
        }

        for (var i = 0; i < moves.Count && evidence.Failure is null; i++)
        {
            if (i > 0)
                device.Load(snapshot);
            orders.Begin([]);
            if (moves[i].Step is { } step)
                Take(state, step, moves[i].SpecProgress);
            else
                Visit(trail, moves[i].SpecProgress);
        }
    }

    private void Take(State from, Step step, SpecProgress after, bool isOtherOrder = false)
    {
        mishaps.Forget();
        usage.BeforeStep(device, step);
        device.Apply(step);
        if (orders.WasAsked && !isOtherOrder)
            tableWalks.Enqueue((from, step, after.Copy()));
        var trail = new Trail(from.Trail, isOtherOrder ? evidence.InOrder(step, orders.Given) : step);
        foreach (var violation in device.Violations)
            evidence.Report(violation, trail, device.Events);
        var check = from.Progress.Stage < 0 ? null : comingCheck[from.Progress.Stage];
        evidence.Fail(check?.Observe(device, after), trail);
        usage.AfterStep(device, step, check);
        if (check is null && from.Progress.Stage >= 0)
            usage.NoteUnchecked(device);
        if (evidence.Failure is null)
            mishaps.Observe(device, step, check, isLaunch: from.Progress.Stage < 0);
        Visit(trail, after);
    }

    private void Conclude(CheckStage check, Trail trail, SpecProgress progress)
    {
        evidence.Fail(check.Conclude(device, progress), trail);
        evidence.NoteReached(check, progress.Sometimes, trail);
        moves.Add(new(null, progress.NextStage(afterCheck: true)));
    }

    private void Visit(Trail trail, SpecProgress progress)
    {
        var snapshot = device.Save(progress.Hash, out var fingerprint);
        if (options.SkipsSeenStates && !seen.Add(fingerprint))
            return;
        frontier.Enqueue(new(trail, progress, snapshot.ToArray()));
        if (++states % StatesBetweenProgress == 0)
            options.OnProgress?.Invoke($"{spec.Name} (API {scenario.Setup.Api}): {states:N0} states");
    }

    /// <summary>Without time this is only a probe for a loop: the search itself goes through the same steps.</summary>
    private bool RunToQuiescence(Trail trail, bool withTime)
    {
        var taken = new List<Step>();
        orders.Begin([]);
        mishaps.Forget();
        return device.RunToQuiescence(
            taken,
            violation =>
            {
                if (withTime || violation.Rule == Rule.GoesQuiet)
                    evidence.Report(violation, trail.Then(taken), device.Events);
            },
            withTime,
            () =>
            {
                usage.JudgeRequests(device, null);
                if (withTime)
                    mishaps.Observe(device, taken[^1], check: null);
            }
        );
    }

    private void NoteScriptedCall(Step call)
    {
        usage.NoteScriptedCall(call, device.Events.Count);
        mishaps.NoteScriptedCall(call, device.Events.Count);
    }

    /// <summary>A state of the search, and the shortest way to it.</summary>
    private readonly record struct State(Trail Trail, SpecProgress Progress, byte[] Snapshot);
}
