namespace ServiceLaunch.Runtime;

/// <summary>Crashes and ANRs.</summary>
internal sealed class AppErrors(
    Platform platform,
    ProcessTable kernel,
    ProcessList processes,
    ProcessDeaths deaths,
    CrashTimes crashTimes,
    Clock clock,
    EventLog log,
    CallTrace trace
)
{
    public void HandleCrash(ProcessRecord process)
    {
        using var _ = trace.Call("AppErrors.handleAppCrashLocked");
        if (!processes.Filed.Contains(process))
            return;
        process.Failing = true;
        var isTimed = platform.HasQuickCrashes && !process.Isolated;
        var isQuick = isTimed && clock.Now < crashTimes[process.App] + CrashTimes.QuickInterval;
        var mayRestart = (!isQuick || platform.QuickCrashMayRestart) && CountCrash(process);
        if (isTimed)
            crashTimes[process.App] = isQuick ? Clock.Never : clock.Now;
        if (isQuick)
            deaths.Remove(process, mayRestart, DeathReason.Crash);
    }

    /// <summary>
    /// Tells a process to crash. If it is gone, another of the same app takes the blow.
    /// </summary>
    public void OrderCrash(ProcessRecord guilty, CrashOrder why, ServiceRecord? service = null)
    {
        using var _ = trace.Call("AppErrors.scheduleAppCrashLocked");
        var victim =
            kernel.Known.Contains(guilty) ? guilty
            : guilty.Isolated ? null
            : kernel.Known.LastOrDefault(process => process.Uid == guilty.Uid && process.Lists(guilty.App));
        if (victim is not { Attached: true, Killed: false })
            return;
        if (
            !kernel.Send(
                victim,
                new Message
                {
                    Kind = MessageKind.ScheduleCrash,
                    Flags = (int)why,
                    Token = service,
                }
            )
        )
            victim.Killed = true;
    }

    public void NotResponding(ProcessRecord process, string reason, bool survives = false)
    {
        using var _ = trace.Call("AppErrors.appNotResponding");
        if (process.Failing || (platform.AnrSkipsKilledProcess && process.Killed))
            return;
        process.Failing = true;
        log.Add(process, new Event(EventKind.Anr) { Message = reason });
        if (!survives)
            deaths.Kill(process, DeathReason.Anr);
    }

    /// <summary>
    /// Counts the crash against each service, and says whether one of them is important enough to survive a quick
    /// crash.
    /// </summary>
    private bool CountCrash(ProcessRecord process)
    {
        var hostsImportantService = false;
        foreach (var service in process.Services)
        {
            service.CrashCount =
                clock.Now > service.RunningSince + platform.CrashCountLapsesAfter ? 1 : service.CrashCount + 1;
            hostsImportantService |=
                service.CrashCount < platform.GivesUpAtCrashCount
                && (service.IsForeground || process.Importance == Importance.BoundForeground);
        }

        return hostsImportantService;
    }
}
