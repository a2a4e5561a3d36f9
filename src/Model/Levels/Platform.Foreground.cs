namespace ServiceLaunch.Model;

// Foreground services.
internal sealed partial class Platform
{
    /// <summary>There is startForegroundService.</summary>
    /// <remarks>ContextImpl.startForegroundService</remarks>
    public bool HasStartForegroundService => Since(26);

    /// <summary>The time allowed for startForeground.</summary>
    /// <remarks>ActiveServices.scheduleServiceForegroundTransitionTimeoutLocked</remarks>
    public long ForegroundDeadline =>
        Before(26) ? 0
        : Before(28) ? 5000
        : Before(33) ? 10_000
        : 30_000;

    /// <summary>An app that targets less than 26 need not call startForeground after startForegroundService.</summary>
    /// <remarks>ActiveServices.startServiceLocked</remarks>
    public bool OldTargetOwesNoForeground => Since(28);

    /// <summary>An app is on the temporary allowlist while its foreground start waits for a process.</summary>
    /// <remarks>ActiveServices.bringUpServiceLocked</remarks>
    public bool AllowlistsPendingForegroundStart => Since(27);

    /// <summary>The time from a missed deadline to its ANR, in which the crash can come first.</summary>
    /// <remarks>ActiveServices.serviceForegroundTimeout</remarks>
    public long ForegroundAnrDelay => Since(33) ? 10_000 : 0;

    /// <summary>What a missed deadline throws.</summary>
    /// <remarks>ActivityThread.throwRemoteServiceException</remarks>
    public string MissedDeadlineException =>
        Since(31) ? "ForegroundServiceDidNotStartInTimeException" : "RemoteServiceException";

    /// <summary>Scheduling a restart cancels the deadline.</summary>
    /// <remarks>ActiveServices.performScheduleRestartLocked</remarks>
    public bool RestartCancelsForegroundDeadline => Since(34);

    /// <summary>startForeground needs the permission FOREGROUND_SERVICE.</summary>
    /// <remarks>ActiveServices.setServiceForegroundInnerLocked</remarks>
    public bool ChecksForegroundPermission => Since(28);

    /// <summary>
    /// A process counts as foreground as soon as a service that owes startForeground is created in it.
    /// </summary>
    /// <remarks>ActiveServices.realStartServiceLocked</remarks>
    public bool CreationUpdatesForegroundFlag => Since(26);

    /// <summary>An app in the background may not start a foreground service.</summary>
    /// <remarks>ActiveServices.setFgsRestrictionLocked</remarks>
    public bool RestrictsForegroundStarts => Since(31);

    /// <summary>A foreground service needs a type and its permissions, and a short service times out.</summary>
    /// <remarks>ActiveServices.validateForegroundServiceType</remarks>
    public bool HasForegroundTypes => Since(34);

    /// <summary>A foreground service is demoted if no process was started for its package.</summary>
    /// <remarks>ActiveServices.updateForegroundApps</remarks>
    public bool DemotesUnlistedForegroundApps => Since(30);
}
