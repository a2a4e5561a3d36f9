namespace ServiceLaunch.Runtime;

/// <summary>How the system ends processes and cleans up after them.</summary>
internal sealed class ProcessDeaths(
    Platform platform,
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

    public void KillIdleIsolatedProcesses()
    {
        foreach (var process in kernel.Known)
        {
            if (process is { Isolated: true, Attached: true, Services.Count: 0, Executing.Count: 0 })
                Kill(process, DeathReason.IsolatedNotNeeded);
        }
    }

    private void CleanUp(ProcessRecord process, bool allowRestart)
    {
        using var _ = trace.Call("ActivityManagerService.cleanUpApplicationRecordLocked");
        process.Killed = true;
        process.Failing = process.Attached = process.HostsForeground = process.HostsLastingForeground = false;
        process.Guests = default;
        cleanup.KillServices(process, allowRestart);
        processes.DropAfterCleanUp(process);
        Forget(process);
    }

    public void Forget(ProcessRecord process)
    {
        kernel.Known.Remove(process);
        clock.Cancel(TimerKind.ProcessStartTimeout, process);
        clock.Cancel(TimerKind.CallbackTimeout, process);
        audit.Move(process, ProcessTrigger.CleanUp);
        process.Removed = false;
    }
}
