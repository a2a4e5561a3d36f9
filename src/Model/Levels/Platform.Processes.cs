namespace ServiceLaunch.Model;

// Processes, and the background.
internal sealed partial class Platform
{
    /// <summary>An isolated process is named process:class.</summary>
    /// <remarks>ActiveServices.retrieveServiceLocked</remarks>
    /// <example>specs/levels/isolated-name.yaml</example>
    public bool IsolatedProcessNamedAfterClass => Since(29);

    /// <summary>Removing a process does nothing if a newer one has its name.</summary>
    /// <remarks>ActivityManagerService.removeProcessLocked</remarks>
    public bool RemovalIgnoresUnfiledProcess => Since(24);

    /// <summary>What the clean-up of a process does to a newer one of that name.</summary>
    /// <remarks>ActivityManagerService.removeProcessNameLocked</remarks>
    public ReplacedProcessCleanUp CleanUpOfReplacedProcess =>
        Before(26) ? ReplacedProcessCleanUp.DropsSuccessor
        : Before(31) ? ReplacedProcessCleanUp.ReleasesSuccessorUid
        : ReplacedProcessCleanUp.LeavesSuccessor;

    /// <summary>A force-stop schedules restarts for the services of the processes that it kills.</summary>
    /// <remarks>ActivityManagerService.forceStopPackageLocked</remarks>
    /// <example>specs/force-stop/shared-process.yaml</example>
    public bool ForceStopAllowsRestarts => Before(30);

    /// <summary>A force-stop marks an isolated host, so that the next force-stop of any app kills it.</summary>
    /// <remarks>ActiveServices.collectPackageServicesLocked</remarks>
    /// <example>specs/force-stop/surviving-host.yaml</example>
    public bool ForceStopMarksSurvivingHost => Before(29);

    /// <summary>A background start into a process that is still starting needs a slot.</summary>
    /// <remarks>ActiveServices.startServiceLocked</remarks>
    /// <example>specs/background/starting-host.yaml</example>
    public bool StartingProcessCountsAsCached => Since(26);

    /// <summary>A freed background slot is filled within the same call, and not by a timer.</summary>
    /// <remarks>ActiveServices.ServiceMap.ensureNotStartingBackgroundLocked</remarks>
    /// <example>specs/background/stop-frees-slot.yaml</example>
    public bool FillsBackgroundSlotAtOnce => Before(30);

    /// <summary>An idle app loses its started services and is refused new ones.</summary>
    /// <remarks>ActivityManagerService.getAppStartModeLocked</remarks>
    /// <example>specs/background/idle-app-loses-services.yaml</example>
    public bool StopsIdleServices => Since(26);

    /// <summary>An app whose first process starts in the background loses its started services at once.</summary>
    /// <remarks>OomAdjuster.updateUidsLocked</remarks>
    /// <example>specs/levels/never-active.yaml</example>
    public bool StopsNewIdleUid => Since(27) && Before(34);

    /// <summary>What a start from the background throws.</summary>
    /// <remarks>ContextImpl.startServiceCommon</remarks>
    /// <example>specs/levels/background-start.yaml</example>
    public string BackgroundStartException =>
        Since(31) ? "BackgroundServiceStartNotAllowedException" : "IllegalStateException";

    /// <summary>The call that needs a process has returned by the time that its start fails.</summary>
    /// <remarks>ActivityManagerService.startProcessLocked</remarks>
    /// <example>specs/launch/05-process-cannot-start.yaml</example>
    public bool StartsProcessesAsynchronously => Since(28);

    /// <summary>
    /// Pending services are sent to a new process only after its Application.onCreate, which has 15 s.
    /// </summary>
    /// <remarks>ActivityManagerService.finishAttachApplication</remarks>
    /// <example>specs/levels/wait-for-application.yaml</example>
    public bool ServicesWaitForApplication => Since(35);

    /// <summary>An app that has never been active loses its started services after a minute.</summary>
    /// <remarks>OomAdjuster.updateUidsLSP</remarks>
    /// <example>specs/levels/never-active.yaml</example>
    public bool TimesNeverActiveUid => Since(35);

    /// <summary>With the screen off, the top app counts as being in the background.</summary>
    /// <remarks>ActivityManager.PROCESS_STATE_TOP_SLEEPING</remarks>
    /// <example>specs/conditions/sleep-makes-idle.yaml</example>
    public bool SleepingTopIsBackground => Since(28);

    /// <summary>The user can restrict an app, which then has no foreground services in the background.</summary>
    /// <remarks>ActiveServices.appRestrictedAnyInBackground</remarks>
    /// <example>specs/conditions/restricted-start-foreground.yaml</example>
    public bool HasBackgroundRestriction => Since(28);

    /// <summary>A restricted app's startForeground takes effect while it is on top.</summary>
    /// <remarks>ActiveServices.setServiceForegroundInnerLocked</remarks>
    /// <example>specs/conditions/restricted-start-foreground.yaml</example>
    public bool RestrictedTopMayEnterForeground => Since(29);

    /// <summary>A restricted app's foreground services are demoted when it leaves the top.</summary>
    /// <remarks>ActiveServices.updateForegroundApps</remarks>
    /// <example>specs/conditions/restricted-start-foreground.yaml</example>
    public bool DemotesRestrictedOnLeavingTop => Since(30);

    /// <summary>A restricted app may have a foreground service while an unrestricted foreground app binds it.</summary>
    /// <remarks>ActiveServices.isForegroundServiceAllowedInBackgroundRestricted</remarks>
    /// <example>specs/conditions/restricted-host.yaml</example>
    public bool RestrictedHostMayServeOthers => Since(33);

    /// <summary>Setting the restriction demotes nothing, as it is looked for before it is noted.</summary>
    /// <remarks>ActiveServices.BackgroundRestrictedListener</remarks>
    /// <example>specs/conditions/restricted-while-running.yaml</example>
    public bool NotesRestrictionTooLate => Since(33) && Before(34);

    /// <summary>
    /// A broadcast's time on the allowlist begins at its delivery, so a slow process start does not use it up.
    /// </summary>
    /// <remarks>BroadcastQueueModernImpl.dispatchReceivers</remarks>
    /// <example>specs/wake-ups/slow-process-start.yaml</example>
    public bool GrantsAtDelivery => Since(34);
}
