namespace ServiceLaunch.Runtime;

/// <summary>Ends all the processes and services of an app.</summary>
internal sealed class ForceStops(
    Platform platform,
    ServiceTables tables,
    ProcessList processes,
    BroadcastLines lines,
    CrashTimes crashTimes,
    TimeLimits timeLimits,
    ServiceCleanup cleanup,
    ProcessDeaths deaths,
    ServiceBringUp bringUp,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    public void ForceStop(InstalledApp app)
    {
        using var _ = trace.Call("ActivityManagerService.forceStopPackageLocked");
        processes.Visible.Remove(app);
        lines.DropWaiting(app);
        crashTimes.EraseUid(app.Uid);
        var chosen = new RecordList<ProcessRecord>();
        foreach (var process in processes.Filed)
        {
            process.Removed |= process.Uid == app.Uid && process.Lists(app);
            if (process.Removed)
                chosen.Add(process);
        }

        foreach (var process in order.Forwards(chosen))
            deaths.Remove(process, AllowsRestart(process, app), DeathReason.ForceStop);
        cleanup.ForceStop(app);
        timeLimits.ForceStopped(app.Uid);
        foreach (var process in chosen)
            ProcessRemoved(process);
    }

    private bool AllowsRestart(ProcessRecord process, InstalledApp stopped)
    {
        if (!platform.ForceStopAllowsRestarts)
            return false;
        foreach (var service in process.Services)
        {
            if (service.Declared.App == stopped)
                return audit.Strikes(
                    Defect.RestartAfterForceStop,
                    service.Name,
                    "is scheduled to restart in an app that is being force-stopped"
                );
        }

        return true;
    }

    /// <summary>A force-stop has removed the process, and its start timeout with it.</summary>
    private void ProcessRemoved(ProcessRecord process)
    {
        if (tables.Pending.Count > 0 && processes.Find(process.Name!, process.Uid) is null)
            AbandonThoseWaitingFor(process);
    }

    private void AbandonThoseWaitingFor(ProcessRecord process)
    {
        foreach (
            var service in tables
                .Pending.Where(service => service.BelongsIn(process) && !tables.Restarting.Contains(service))
                .ToArray()
        )
        {
            if (!audit.Strikes(Defect.AbandonedPending, ref service.Causes))
                bringUp.BringUp(service, forForeground: false, isRestart: true);
        }
    }
}
