using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>
/// Watches a search for the steps, faults, scripts and checks that come into play in no interleaving.
/// </summary>
internal sealed class UsageMonitor(Scenario scenario, SpecMoves moves)
{
    private readonly HashSet<object> used = new(ReferenceEqualityComparer.Instance);

    /// <summary>For each step that was possible but did nothing, what was seen of it.</summary>
    private readonly Dictionary<Step, string> inVain = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Name> stalledAlive = [];

    /// <summary>The scripts' starts and binds of the current step, each with the number of events before it.</summary>
    private readonly List<(Step Call, int EventsBefore)> requests = [];

    /// <summary>The last check's bans that come about in the steps after it.</summary>
    private readonly HashSet<Pattern> brokenTooLate = [];
    private readonly Pattern[] lastBans = scenario.Stages is [.., not CheckStage]
        ? [.. scenario.Stages.OfType<CheckStage>().LastOrDefault()?.Never ?? []]
        : [];
    private ulong? before;

    /// <summary>How many things the checks had something to compare with.</summary>
    public int Compared =>
        scenario.Reports.Count
        + scenario
            .Stages.OfType<CheckStage>()
            .Sum(check =>
                check.State.Count
                + (used.Contains(check) ? check.Banned.Count() + check.Wanted.Count() + check.Calls.Count : 0)
            );

    /// <summary>A script may well stop a service just in case, but a start or bind is meant to find one.</summary>
    public void NoteScriptedCall(Step call, int eventsBefore)
    {
        if (!call.TakesIntent || call.Op == Op.StopService)
            used.Add(call);
        else if (!used.Contains(call))
            requests.Add((call, eventsBefore));
    }

    /// <summary>Takes in what scripts did in the device's last step, which may lie outside the spec's steps.</summary>
    public void JudgeRequests(Device device, CheckStage? check)
    {
        foreach (var (call, eventsBefore) in requests)
            Note(call, Refusal(call, device.Events.Skip(eventsBefore).FirstOrDefault(IsOutcome), check));
        requests.Clear();

        static bool IsOutcome(Event happened) => happened.Kind is EventKind.Returned or EventKind.Threw;
    }

    /// <summary>Takes in a step after the last check. Crashes and exceptions there get their own warnings.</summary>
    public void NoteUnchecked(Device device) =>
        brokenTooLate.UnionWith(
            lastBans.Where(ban => !MishapMonitor.IsMishap(ban.Kind) && device.Events.Exists(ban.Matches))
        );

    public void NoteState(Device device, int stage)
    {
        if (moves.StalledAt(stage) is not { Count: > 0 } stalled)
            return;
        foreach (var process in device.Processes)
        {
            if (process.Thread.Alive && stalled.Contains(process.Name!))
                stalledAlive.Add(process.Name!);
        }
    }

    /// <summary>What the user or the kernel does has no return value, so it is judged by the state.</summary>
    public void BeforeStep(Device device, Step step) =>
        before =
            step is { IsCall: false, IsInternal: false, Op: not Op.Advance } && !used.Contains(step)
                ? device.Fingerprint
                : null;

    public void AfterStep(Device device, Step step, CheckStage? check)
    {
        if (check is not null)
            used.Add(check);
        JudgeRequests(device, check);
        if (scenario.Places.ContainsKey(step) && !used.Contains(step))
            Note(step, Futility(device, step, check));
    }

    /// <summary>Good only after a complete search.</summary>
    public Suspicions Suspicions()
    {
        var suspicions = new Suspicions();
        foreach (var (index, stage) in scenario.Stages.Index())
        {
            Stage[] parts = stage is ParallelStage parallel ? [.. parallel.Branches.SelectMany(each => each)] : [stage];
            foreach (var single in parts.DefaultIfEmpty(stage))
                suspicions.Judge(
                    single is CheckStage ? WarningIds.EmptyStretch : WarningIds.IdleStep,
                    single.Location,
                    WhyIdle(single, index)
                );
        }

        foreach (var (fault, _) in scenario.Faults)
            Judge(WarningIds.IdleFault, fault, WhyIdle(fault));
        foreach (var call in scenario.Setup.ScriptedCalls)
            Judge(
                WarningIds.UnusedScript,
                call,
                used.Contains(call) || inVain.ContainsKey(call) ? WhyIdle(call) : UnusedScripts.Why(scenario, call)
            );
        foreach (var ban in scenario.Stages.OfType<CheckStage>().SelectMany(check => check.Never))
            suspicions.Judge(
                WarningIds.EmptyStretch,
                ban.Location,
                brokenTooLate.Contains(ban)
                    ? $"'{ban}' happens in the steps after this check, which does not see them; "
                        + "move the check to the end, or if that is meant, expect it there"
                    : null
            );
        return suspicions;

        void Judge(string id, Step step, string? reason)
        {
            if (scenario.Places.TryGetValue(step, out var place))
                suspicions.Judge(id, place, reason);
        }
    }

    private void Note(Step step, string? futility)
    {
        if (futility is null)
            used.Add(step);
        else
            inVain[step] = futility;
    }

    /// <summary>
    /// Why the step that was just taken did nothing, or null if it did something or is expected to fail.
    /// </summary>
    private string? Futility(Device device, Step step, CheckStage? check)
    {
        if (!step.IsCall)
            return device.Events.Count == 0 && before == device.Fingerprint ? "it changes nothing" : null;
        return step.TakesIntent
            ? Refusal(step, device.Events.FindLast(each => each.Kind == EventKind.Returned), check)
            : null;
    }

    private static string? Refusal(Step step, Event? returned, CheckStage? check)
    {
        if (returned is not { Kind: EventKind.Returned, Value: null or false })
            return null;
        if (check?.Wanted.Any(pattern => pattern.Matches(returned)) == true)
            return null;
        var (value, cause) = (
            returned.Value is null ? "null" : "false",
            step.Op == Op.StopService ? "no such service is running" : "Android finds no service to give it to"
        );
        return $"{cause}, so it returns {value}; if that is meant, expect '{step.Op.Word()}.returned value={value}'";
    }

    private string? WhyIdle(Stage stage, int index) =>
        stage switch
        {
            StepStage { Step: { Op: Op.Wait or Op.Advance or Op.Block, Ms: 0 } step } =>
                $"this {step.Op.Word()} lets no time pass",
            StepStage { Step.Op: Op.Settle or Op.Wait } => null,
            StepStage { Step.Op: Op.Launch } when index == 0 => null,
            StepStage single => WhyIdle(single.Step),
            ParallelStage => "this parallel has no step",
            StallStage { Stalls: true } stall when !stalledAlive.Contains(stall.Process) =>
                $"this stall does nothing: {stall.Process} is not alive while it lasts",
            StallStage { Stalls: false } resume when !moves.StalledAt(index).Contains(resume.Process) =>
                $"this resume does nothing: {resume.Process} is not stalled",
            CheckStage check when !used.Contains(check) && check.Banned.Any() =>
                "this check sees no event, as it looks only at what happened since the check before; "
                    + "put it after its step, or join it to that check by leaving out its '-'",
            CheckStage
                when index == 0 && scenario.Stages.Count > 1 && !scenario.Stages.Skip(1).OfType<CheckStage>().Any() =>
                "the only check comes before the steps, and sees nothing of them",
            _ => null,
        };

    private string? WhyIdle(Step step) =>
        used.Contains(step) ? null
        : inVain.TryGetValue(step, out var seen) ? $"this {step.Op.Word()} does nothing in any interleaving: {seen}"
        : step.Op == Op.Kill ? $"this kill does nothing in any interleaving: {step.Process} is never alive for it"
        : $"this {step.Op.Word()} is possible in no interleaving";
}
