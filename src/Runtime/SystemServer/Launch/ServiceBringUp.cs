namespace ServiceLaunch.Runtime;

/// <summary>Gets a service into a process: at once if there is one, and otherwise through mPendingServices.</summary>
internal class ServiceBringUp(
    DeviceSetup setup,
    Platform platform,
    ServiceTables tables,
    ProcessTable kernel,
    ProcessList processes,
    TempAllowlist allowlist,
    DeviceSettings settings,
    BackgroundSlots slots,
    BackgroundStartPolicy backgroundPolicy,
    ServiceExecution execution,
    BindingMessages bindingMessages,
    StartArguments arguments,
    ServiceRestarts restarts,
    ServiceBringDown bringDown,
    ServiceStops stops,
    ProcessDeaths deaths,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    /// <summary>Returns why the service could not be brought up, if it could not.</summary>
    public string? BringUp(ServiceRecord service, bool forForeground, bool isRestart = false)
    {
        using var _ = trace.Call("ActiveServices.bringUpServiceLocked");
        if (service.AttachedHost is not null)
        {
            arguments.Send(service, forForeground);
            return null;
        }

        if (!isRestart && restarts.IsAwaited(service))
            return null;
        restarts.Begin(service);
        slots.Overtake(service);

        var declared = service.Declared;
        var host = declared.Info.Isolated ? service.IsolatedHost : processes.Find(declared.Process, service.Uid);
        if (!declared.Info.Isolated && host is { IsReady: true })
        {
            if (Create(service, host, forForeground) || !RestartsAgain(service))
                return null;
        }
        else if (
            host is { IsReady: true } or { Killed: true, AwaitsFinish: false }
            && !audit.Strikes(
                host.Isolated ? Defect.StaleIsolatedHost : Defect.StrandedDelayedStart,
                ref service.Causes
            )
        )
        {
            if (host.Killed)
                processes.DropName(host);
            host = null;
        }

        if (
            (host ??= processes.Start(declared.Process, declared.App, declared.Info.Isolated)) is null
            && !LearnsOfFailureLater(declared.App)
        )
        {
            bringDown.Now(service);
            return $"Unable to launch app {declared.App.Package}/{service.Uid} for service {service.Name}: process is bad";
        }

        if (declared.Info.Isolated)
            service.IsolatedHost = host;
        AwaitProcess(service);
        return null;
    }

    public virtual void ProcessAttached(ProcessRecord process)
    {
        using var _ = trace.Call("ActiveServices.attachApplicationLocked");
        var deliveryFailed = false;
        for (var i = 0; i < tables.Pending.Count; i++)
        {
            if (!tables.Pending[i].BelongsIn(process))
                continue;
            var service = tables.Pending.RemoveAt(i--);
            var stopsAsIdle = StopsAsIdle(service, process);
            deliveryFailed |= arguments.AreTooLarge(service);
            if (service.App != process || audit.Strikes(Defect.DoubleCreate, ref service.Causes))
                Create(service, process, service.CreatedFromForeground);

            if (!service.IsNeeded && !(stopsAsIdle && service.Destroying) && StopsAtAttach(service))
                bringDown.Now(service);
        }

        // Any exception during the attach is put down to the app ("error during init").
        if (deliveryFailed)
            deaths.Remove(process, allowRestart: true, DeathReason.System);
        else
            restarts.BringForward(process);
    }

    /// <summary>False if the host turns out to be dead, in which case it has been cleaned up.</summary>
    protected virtual bool Create(ServiceRecord service, ProcessRecord host, bool forForeground)
    {
        using var _ = trace.Call("ActiveServices.realStartServiceLocked");
        host.AddPackage(service.Declared.App);
        host.Services.AddIfAbsent(service);
        (service.App, service.RunningSince) = (host, clock.Now);
        service.Causes &= ~Defect.CuredByCreation;
        audit.Move(service, ServiceTrigger.ScheduleCreate);
        execution.Begin(service, forForeground);
        if (platform.CreationUpdatesForegroundFlag)
            ForegroundServices.UpdateFlag(host);
        if (!kernel.Send(host, new Message { Kind = MessageKind.CreateService, Token = service }))
        {
            deaths.AppDied(host);
            return false;
        }

        if (StopsAsIdle(service, host))
            stops.Stop(service);
        bindingMessages.RequestAll(service, forForeground);
        if (service is { StartRequested: true, CallStart: true, PendingStarts.Count: 0 })
            arguments.Add(service, null);
        arguments.Send(service, forForeground);
        slots.Overtake(service);
        CarryOutDelayedStop(service);
        return true;
    }

    private bool LearnsOfFailureLater(InstalledApp app) =>
        settings.Frozen.Contains(app) ? platform.ParksCallsDuringUpdate : platform.StartsProcessesAsynchronously;

    /// <summary>A device looks at a new uid between sending the service and sending its starts.</summary>
    private bool StopsAsIdle(ServiceRecord service, ProcessRecord host) =>
        setup.Corrections.HasFlag(Corrections.IdleStopInAttach)
        && service is { StartRequested: true, IsForeground: false, OwesForeground: false, Connections.Count: 0 }
        && host.UidRecord is { Importance: Importance.NonExistent }
        && !processes.Visible.Contains(service.Declared.App)
        && platform.StopsNewIdleUid
        && backgroundPolicy.IsInBackground(service.Declared.App);

    private bool StopsAtAttach(ServiceRecord unneeded) =>
        platform.AttachStopsUnneededService
        || (unneeded.State == ServiceState.Creating && !audit.Strikes(Defect.UnneededService, ref unneeded.Causes));

    /// <summary>
    /// The clean-up has dealt with the service already, but Android unwinds the failed creation as if it had not.
    /// </summary>
    private bool RestartsAgain(ServiceRecord service)
    {
        if (!tables.Services.Contains(service))
        {
            service.ExecuteNesting--;
            return audit.Strikes(Defect.ZombieService, ref service.Causes);
        }

        if (
            !audit.Strikes(
                Defect.DoubleRestart,
                service.Name,
                "is sent to a dead process, and its restart is scheduled twice"
            )
        )
            return false;
        if (audit.Strikes(Defect.MissedAnr, ref service.Causes))
            execution.End(service);
        restarts.ScheduleAgain(service);
        return true;
    }

    private void AwaitProcess(ServiceRecord service)
    {
        if (service.OwesForeground && platform.AllowlistsPendingForegroundStart)
            allowlist.Grant(
                service.Uid,
                platform.ForegroundDeadline,
                platform.RestrictsForegroundStarts ? StartReason.Other : StartReason.Denied
            );
        if (tables.Pending.AddIfAbsent(service))
            trace.Leaf("mPendingServices.add");
        audit.Move(service, ServiceTrigger.AwaitProcess);
        CarryOutDelayedStop(service);
    }

    private void CarryOutDelayedStop(ServiceRecord service)
    {
        if (!service.DelayedStop)
            return;
        service.DelayedStop = false;
        if (service.StartRequested)
            stops.Stop(service);
    }
}
