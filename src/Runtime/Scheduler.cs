namespace ServiceLaunch.Runtime;

/// <summary>Says which steps are possible, and hands each to the part of the device that it concerns.</summary>
internal sealed class Scheduler(
    Platform platform,
    PackageManager packages,
    ProcessTable kernel,
    ProcessDeaths deaths,
    SystemTimers timers,
    OutsideEvents outsideEvents,
    ActivityThread mainThreads,
    ContextImpl context,
    Callbacks callbacks
)
{
    private static readonly Step[] Runs = Premade(Op.Run);
    private static readonly Step[] Notices = Premade(Op.Notice);

    /// <summary>The step that the scheduler can take for a process, if any.</summary>
    public static Step? EnabledFor(ProcessRecord process)
    {
        if (!process.Thread.CanRun && !process.IsUnnoticed)
            return null;
        var premade = process.Thread.Alive ? Runs : Notices;
        return process.Pid < premade.Length ? premade[process.Pid] : premade[0] with { Pid = process.Pid };
    }

    public string? Refusal(Step step)
    {
        if (!platform.Has(step.Op))
            return $"API {platform.Api} has no {step.Op.Word()}";
        if (step.Op == Op.Broadcast)
            return packages.FindReceiver(step.Receiver) is null ? $"no receiver {step.Receiver} is declared" : null;
        if (step.NamesPackage)
            return packages.FindApp(step.Package) is null ? $"no app {step.Package} is installed" : null;
        if (!step.NamesProcess)
            return null;
        var process = kernel.Find(step);
        if (step.Op == Op.Notice)
            return process is { IsUnnoticed: true } ? null : $"no death notice is due for {Subject(step)}";
        if (process is not { Thread.Alive: true })
            return $"{Subject(step)} is not alive";
        if (step.Op == Op.Run && !process.Thread.CanRun)
            return $"{Subject(step)} has {(process.Thread.Blocked ? "a blocked main thread" : "an empty queue")}";
        if (!step.IsCall)
            return null;
        if (!process.Thread.Applications.Contains(process.App))
            return $"{Subject(step)} has no Application yet";
        return step.NeedsInstance && process.Thread.NewestInstance(step.Service) is null
            ? $"{Subject(step)} has no live instance of {step.Service}"
            : null;
    }

    public void Apply(Step step)
    {
        if (step.NamesProcess)
            ApplyTo(kernel.Find(step)!, step);
        else if (step.Op != Op.Advance)
            outsideEvents.Apply(step);
        timers.EndOfRequest(step.Op == Op.Advance ? step.Ms : 0);
    }

    /// <summary>The step for each low pid, so that a search need not make it again and again.</summary>
    public static Step[] Premade(Op op) => [.. Enumerable.Range(0, 64).Select(pid => new Step(op) { Pid = pid })];

    private static string Subject(Step step) => step.Pid == 0 ? $"process {step.Process}" : $"pid {step.Pid}";

    private void ApplyTo(ProcessRecord process, Step step)
    {
        switch (step.Op)
        {
            case Op.Run:
                mainThreads.RunOne(process);
                break;
            case Op.Kill:
                kernel.Kill(process, DeathReason.Killed);
                break;
            case Op.Notice:
                timers.BeforeWork();
                deaths.AppDied(process);
                break;
            default:
                var instance = step.NeedsInstance ? process.Thread.NewestInstance(step.Service) : null;
                var outcome = context.Call(
                    new Caller(process, instance?.Token.Declared.App ?? process.App, instance, step.Context),
                    step
                );
                if (step.Op == Op.Throw)
                    callbacks.Crash(process, outcome.Thrown!);
                break;
        }
    }
}
