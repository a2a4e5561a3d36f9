namespace ServiceLaunch.Runtime;

/// <summary>How the system ends processes and cleans up after them.</summary>
internal sealed class ProcessDeaths(
    DeviceSetup setup,
    Platform platform,
    ServiceTables tables,
    ProcessTable kernel,
    ProcessList processes,
    ServiceCleanup cleanup,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    public void Kill(ProcessRecord process, DeathReason reason)
    {
        process.Killed = true;
        kernel.Kill(process, reason);
    }

    public void AppDied(ProcessRecord process)
    {
        using var _ = trace.Call("ActivityManagerService.appDiedLocked");
        CleanUp(process, allowRestart: true);
    }

    /// <summary>Kills a process and cleans up at once, without waiting for the death notice.</summary>
    public void Remove(ProcessRecord process, bool allowRestart, DeathReason reason)
    {
        using var _ = trace.Call("ActivityManagerService.removeProcessLocked");
        if (platform.RemovalIgnoresUnfiledProcess && processes.Holder(process) != process)
            return;
        processes.DropName(process);
        Kill(process, reason);
        CleanUp(process, allowRestart);
    }

    /// <summary>Ends isolated processes that have nothing to do, and those that a swipe has doomed.</summary>
    public void KillUnwanted()
    {
        foreach (var process in kernel.Known)
        {
            if (process is { Isolated: true, IsReady: true, Services.Count: 0 } && !IsBusy(process))
                Kill(process, DeathReason.IsolatedNotNeeded);
            else if (process is { WaitingToKill: true, Attached: true, IsForegroundCaller: false, Receiving: false })
                Kill(process, DeathReason.TaskRemoved);
        }
    }

    /// <summary>On a device no callback saves an isolated process, though onDestroy usually runs in time.</summary>
    private bool IsBusy(ProcessRecord process) =>
        setup.Corrections.HasFlag(Corrections.IsolatedKill)
            ? tables.Destroying.Any(service => service.App == process)
            : process.Executing.Count > 0;

    private void CleanUp(ProcessRecord process, bool allowRestart)
    {
        using var _ = trace.Call("ActivityManagerService.cleanUpApplicationRecordLocked");
        process.Killed = true;
        var wasFinishing = process.AwaitsFinish;
        process.Failing =
            process.Attached =
            process.AwaitsFinish =
            process.HostsForeground =
            process.HostsUntypedForeground =
                false;
        process.ForegroundTypes = ForegroundTypes.None;
        process.Guests = default;
        cleanup.KillServices(process, allowRestart);
        if (wasFinishing)
            cleanup.DiedBeforeFinishing(process);
        processes.DropAfterCleanUp(process);
        Forget(process);
    }

    public void Forget(ProcessRecord process)
    {
        kernel.Known.Remove(process);
        clock.Cancel(TimerKind.ProcessStartTimeout, process);
        clock.Cancel(TimerKind.CallbackTimeout, process);
        clock.Cancel(TimerKind.BindApplicationTimeout, process);
        clock.Cancel(TimerKind.EndToken, process);
        clock.Cancel(TimerKind.ForcedKill, process);
        audit.Move(process, ProcessTrigger.CleanUp);
        process.Removed = false;
    }
}
