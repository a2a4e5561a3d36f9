namespace ServiceLaunch.Model;

// Processes, and the background.
internal sealed partial class Platform
{
    /// <summary>An isolated process is named process:class.</summary>
    /// <remarks>ActiveServices.retrieveServiceLocked</remarks>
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
    public bool ForceStopAllowsRestarts => Before(30);

    /// <summary>A force-stop marks an isolated host, so that the next force-stop of any app kills it.</summary>
    /// <remarks>ActiveServices.collectPackageServicesLocked</remarks>
    public bool ForceStopMarksSurvivingHost => Before(30);

    /// <summary>A background start into a process that is still starting needs a slot.</summary>
    /// <remarks>ActiveServices.startServiceLocked</remarks>
    public bool StartingProcessCountsAsCached => Since(26);

    /// <summary>A freed background slot is filled within the same call, and not by a timer.</summary>
    /// <remarks>ActiveServices.ServiceMap.ensureNotStartingBackgroundLocked</remarks>
    public bool FillsBackgroundSlotAtOnce => Before(30);

    /// <summary>An idle app loses its started services and is refused new ones.</summary>
    /// <remarks>ActivityManagerService.getAppStartModeLocked</remarks>
    public bool StopsIdleServices => Since(26);

    /// <summary>An app whose first process starts in the background loses its started services at once.</summary>
    /// <remarks>OomAdjuster.updateUidsLocked</remarks>
    public bool StopsNewIdleUid => Since(26) && Before(31);

    /// <summary>What a start from the background throws.</summary>
    /// <remarks>ContextImpl.startServiceCommon</remarks>
    public string BackgroundStartException =>
        Since(31) ? "BackgroundServiceStartNotAllowedException" : "IllegalStateException";
}
