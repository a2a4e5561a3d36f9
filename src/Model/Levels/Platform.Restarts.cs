namespace ServiceLaunch.Model;

// Restarts, crashes and ANRs.
internal sealed partial class Platform
{
    /// <summary>A restart that comes due is skipped if nobody needs the service.</summary>
    /// <remarks>ActiveServices.performServiceRestartLocked</remarks>
    /// <example>specs/restarts/unneeded-restart.yaml</example>
    public bool RestartSkipsUnneededService => Since(24);

    /// <summary>A restart forgets its delay, so the next is no longer.</summary>
    /// <remarks>ActiveServices.bringUpServiceLocked</remarks>
    /// <example>specs/levels/backoff.yaml</example>
    public bool RestartResetsBackoff => Before(26);

    /// <summary>A restart is scheduled even for a service that the same death stops.</summary>
    /// <remarks>ActiveServices.scheduleServiceRestartLocked</remarks>
    /// <example>specs/restarts/restart-logged-for-nothing.yaml</example>
    public bool SchedulesRestartBeforeStopping => Before(30);

    /// <summary>A bound service stops being started when its last start is given up.</summary>
    /// <remarks>ActiveServices.killServicesLocked</remarks>
    /// <example>specs/redelivery/cancelled-start-while-bound.yaml</example>
    public bool CancelledStartStopsBoundService => Before(30);

    /// <summary>mRestartingServices is sorted by time.</summary>
    /// <remarks>ActiveServices.scheduleServiceRestartLocked</remarks>
    public bool SortsRestarts => Since(33);

    /// <summary>After an attach has brought restarts forward, the others close the gaps.</summary>
    /// <remarks>ActiveServices.rescheduleServiceRestartIfPossibleLocked</remarks>
    /// <example>specs/restarts/gaps-are-closed.yaml</example>
    public bool AttachReschedulesRestarts => Since(33);

    /// <summary>The crash at which a service is no longer restarted.</summary>
    /// <remarks>ActiveServices.killServicesLocked</remarks>
    /// <example>specs/crashes/given-up.yaml</example>
    public int GivesUpAtCrashCount => Since(27) ? 16 : 2;

    /// <summary>The restart delay that each crash after the first adds.</summary>
    /// <remarks>ActiveServices.scheduleServiceRestartLocked</remarks>
    /// <example>specs/levels/second-crash.yaml</example>
    public long? RepeatedCrashDelay => Since(27) ? 30 * 60_000 : null;

    /// <summary>How long a service must run for its next crash to count as the first.</summary>
    /// <remarks>AppErrors.handleAppCrashLocked</remarks>
    /// <example>specs/levels/crash-count.yaml</example>
    public long? CrashCountLapsesAfter =>
        Before(27) ? null
        : Before(31) ? 60_000
        : 120_000;

    /// <summary>A second crash of an app within a minute removes its process at once.</summary>
    /// <remarks>AppErrors.handleAppCrashLocked</remarks>
    /// <example>specs/crashes/quick-crash.yaml</example>
    public bool HasQuickCrashes => Before(31);

    /// <summary>A quick crash is counted, and spares important services.</summary>
    /// <remarks>AppErrors.handleAppCrashLocked</remarks>
    /// <example>specs/crashes/quick-crash-spares-foreground.yaml</example>
    public bool QuickCrashMayRestart => Since(27);

    /// <summary>No ANR is raised for a process that the system has killed.</summary>
    /// <remarks>AppErrors.appNotResponding</remarks>
    public bool AnrSkipsKilledProcess => Since(26);

    /// <summary>The callbacks of a process that the system has killed are no longer timed.</summary>
    /// <remarks>ActiveServices.serviceTimeout</remarks>
    public bool CallbackTimeoutSkipsKilledProcess => Since(34);

    /// <summary>Restarts wait up to 30 s longer when memory is short.</summary>
    /// <remarks>ActiveServices.getExtraRestartTimeInBetweenLocked</remarks>
    /// <example>specs/conditions/memory-delays-restarts.yaml</example>
    public bool MemoryPressureDelaysRestarts => Since(33);

    /// <summary>
    /// A foreground callback timer that finds nothing overdue is set again too late, by the device's uptime.
    /// </summary>
    /// <remarks>ActiveServices.serviceTimeout</remarks>
    /// <example>specs/levels/callback-timer.yaml</example>
    public bool ResetsCallbackTimerTooLate => Since(35);

    /// <summary>Setting a process's callback timer cancels its earlier one.</summary>
    /// <remarks>AnrTimer.start</remarks>
    /// <example>specs/levels/replaced-callback-timer.yaml</example>
    public bool CallbackTimerReplacesEarlier => Since(36);
}
