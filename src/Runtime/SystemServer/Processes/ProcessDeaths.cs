namespace ServiceLaunch.Runtime;

/// <summary>How the system ends processes and cleans up after them.</summary>
internal sealed class ProcessDeaths(
    Platform platform,
    ProcessTable kernel,
    ProcessList processes,
    ActiveServices services,
    CrashTimes crashTimes,
    Clock clock,
    HashOrder order,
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

    public void StartTimedOut(ProcessRecord process)
    {
        using var _ = trace.Call("ActivityManagerService.processStartTimedOutLocked");
        processes.DropName(process);
        services.BringUp.ProcessStartTimedOut(process);
        Kill(process, DeathReason.StartTimeout);
        Forget(process);
    }

    public void ForceStop(InstalledApp app)
    {
        using var _ = trace.Call("ActivityManagerService.forceStopPackageLocked");
        processes.Visible.Remove(app);
        crashTimes.EraseUid(app.Uid);
        var chosen = new RecordList<ProcessRecord>();
        foreach (var process in processes.Filed)
        {
            process.Removed |= process.Uid == app.Uid && process.Lists(app);
            if (process.Removed)
                chosen.Add(process);
        }

        foreach (var process in order.Forwards(chosen))
            Remove(process, AllowsRestart(process, app), DeathReason.ForceStop);
        services.Cleanup.ForceStop(app);
        foreach (var process in chosen)
            services.BringUp.ProcessRemoved(process);
    }

    public void KillIdleIsolatedProcesses()
    {
        foreach (var process in kernel.Known)
        {
            if (process is { Isolated: true, Attached: true, Services.Count: 0, Executing.Count: 0 })
                Kill(process, DeathReason.IsolatedNotNeeded);
        }
    }

    private bool AllowsRestart(ProcessRecord process, InstalledApp stopped) =>
        platform.ForceStopAllowsRestarts
        && (
            process.Services.FirstOrDefault(service => service.Declared.App == stopped) is not { } doomed
            || audit.Strikes(
                Defect.RestartAfterForceStop,
                doomed.Name,
                "is scheduled to restart in an app that is being force-stopped"
            )
        );

    private void CleanUp(ProcessRecord process, bool allowRestart)
    {
        using var _ = trace.Call("ActivityManagerService.cleanUpApplicationRecordLocked");
        process.Killed = true;
        process.Failing = process.Attached = process.HostsForeground = process.HostsLastingForeground = false;
        process.Guests = default;
        services.Cleanup.KillServices(process, allowRestart);
        processes.DropAfterCleanUp(process);
        Forget(process);
    }

    private void Forget(ProcessRecord process)
    {
        kernel.Known.Remove(process);
        clock.Cancel(TimerKind.ProcessStartTimeout, process);
        clock.Cancel(TimerKind.CallbackTimeout, process);
        audit.Move(process, ProcessTrigger.CleanUp);
        process.Removed = false;
    }
}
