namespace ServiceLaunch.Runtime;

/// <summary>The binder interface of the system server: every call that an app can make into it.</summary>
internal sealed class ActivityManagerService(
    Platform platform,
    PackageManager packages,
    ServiceTables tables,
    ProcessTable kernel,
    ShortServices shortServices,
    ForegroundServices foregroundServices,
    ServiceExecution execution,
    StartArguments arguments,
    ServiceStops stops,
    ServiceUnbinding unbinding,
    ServiceBringUp bringUp,
    ServiceStarts starts,
    ServiceBindings bindings,
    BroadcastQueue broadcasts,
    AppErrors errors,
    SystemTimers timers,
    Clock clock,
    StateRules rules,
    Audit audit,
    CallTrace trace
)
{
    private const long BindApplicationTime = 15_000;

    public void AttachApplication(ProcessRecord process)
    {
        using var _ = Enter("ActivityManagerService.attachApplication");
        using var locked = trace.Call("ActivityManagerService.attachApplicationLocked");
        trace.Leaf("mPidsSelfLocked.get");
        process.Attached = true;
        audit.Move(process, ProcessTrigger.Attach);
        clock.Cancel(TimerKind.ProcessStartTimeout, process);
        kernel.Send(process, new Message { Kind = MessageKind.BindApplication });
        process.AwaitsFinish = platform.ServicesWaitForApplication;
        if (process.AwaitsFinish)
            clock.Post(TimerKind.BindApplicationTimeout, process, BindApplicationTime);
        else
            SendWaitingWork(process);
    }

    public void FinishAttachApplication(ProcessRecord process)
    {
        using var _ = Enter("ActivityManagerService.finishAttachApplication");
        process.AwaitsFinish = false;
        clock.Cancel(TimerKind.BindApplicationTimeout, process);
        SendWaitingWork(process);
    }

    public void FinishReceiver(ProcessRecord process, BroadcastRecord broadcast)
    {
        using var _ = Enter("ActivityManagerService.finishReceiver", oneWay: true);
        broadcasts.Finish(broadcast, process);
    }

    public StartReply StartService(ProcessRecord caller, Intent intent, bool foreground)
    {
        using var _ = Enter("ActivityManagerService.startService");
        return Vet(caller, "startService") is { } thrown
            ? new(null, Thrown: thrown)
            : starts.Start(caller, intent, foreground);
    }

    public (int Answer, Thrown? Thrown) StopService(ProcessRecord caller, Intent intent)
    {
        using var _ = Enter("ActivityManagerService.stopService");
        return Vet(caller, "stopService") is { } thrown ? (0, thrown) : stops.Stop(caller, intent);
    }

    public (int Answer, Thrown? Thrown) BindService(
        ProcessRecord caller,
        Intent intent,
        ServiceDispatcher dispatcher,
        BindFlags flags
    )
    {
        using var _ = Enter("ActivityManagerService.bindService");
        var thrown = Vet(caller, "bindService");
        if (
            (flags & BindFlags.TreatLikeActivity) != 0
            && !packages.Holds(caller.Uid, platform.ActivityManagementPermission)
        )
            thrown ??= Thrown.Security(
                $"Permission Denial: BIND_TREAT_LIKE_ACTIVITY from pid={caller.Pid}, uid={caller.Uid} requires {platform.ActivityManagementPermission}"
            );
        return thrown is not null ? (0, thrown) : bindings.Bind(caller, intent, dispatcher, flags);
    }

    public void UnbindService(ProcessRecord caller, ServiceDispatcher dispatcher)
    {
        using var _ = Enter("ActivityManagerService.unbindService");
        unbinding.Unbind(caller, dispatcher);
    }

    /// <summary>
    /// The system lets go of a finished activity's connections before the app notices that they leaked.
    /// </summary>
    public void ActivityDestroyed(ProcessRecord caller, IEnumerable<ServiceDispatcher> dispatchers)
    {
        using var _ = Enter("ActivityManagerService.activityDestroyed", oneWay: true);
        foreach (var dispatcher in dispatchers)
            unbinding.Unbind(caller, dispatcher);
    }

    public bool StopServiceToken(ServiceRecord token, int startId)
    {
        using var _ = Enter("ActivityManagerService.stopServiceToken");
        return stops.StopSelf(token, startId);
    }

    public Thrown? SetServiceForeground(ProcessRecord caller, ServiceRecord token, Step call)
    {
        using var _ = Enter("ActivityManagerService.setServiceForeground");
        if (!tables.Services.Contains(token))
            return null;
        if (call is { Op: Op.StartForeground, Notification: not NotificationFlaw.ZeroId })
            return foregroundServices.Start(token, caller, call);
        foregroundServices.Stop(token);
        return null;
    }

    public bool ShouldServiceTimeOut(ServiceRecord token)
    {
        using var _ = Enter("ActivityManagerService.shouldServiceTimeOut");
        return tables.Services.Contains(token) && shortServices.HasTimedOut(token);
    }

    public bool HasServiceTimeLimitExceeded(ServiceRecord token)
    {
        using var _ = Enter("ActivityManagerService.hasServiceTimeLimitExceeded");
        return tables.Services.Contains(token) && token.TimeLimitedType != ForegroundTypes.None;
    }

    public void PublishService(ServiceRecord token, Intent intent, BinderNode? binder)
    {
        using var _ = Enter("ActivityManagerService.publishService");
        bindings.Publish(token, intent, binder);
    }

    public void UnbindFinished(ServiceRecord token, Intent intent)
    {
        using var _ = Enter("ActivityManagerService.unbindFinished");
        bindings.UnbindFinished(token, intent);
    }

    public void ServiceDoneExecuting(Invocation finished)
    {
        using var _ = Enter("ActivityManagerService.serviceDoneExecuting", oneWay: true);
        var token = finished.Instance!.Token;
        if (finished.Callback == EventKind.OnStartCommand)
            arguments.Finished(token, finished.StartId, finished.StartResult);
        else if (finished.Callback == EventKind.OnTaskRemoved)
            arguments.Finished(token, finished.StartId, null);
        else if (finished.Callback == EventKind.OnDestroy)
            execution.EndDestroy(token);
        else
            execution.End(token);
    }

    public void HandleApplicationCrash(ProcessRecord process)
    {
        using var _ = Enter("ActivityManagerService.handleApplicationCrash");
        errors.HandleCrash(process);
    }

    private static Thrown? Vet(ProcessRecord caller, string call) =>
        caller.Isolated ? Thrown.Security($"Isolated process not allowed to call {call}") : null;

    private void SendWaitingWork(ProcessRecord process)
    {
        bringUp.ProcessAttached(process);
        if (!process.Attached)
            return;
        rules.AfterAttach(process);
        broadcasts.ProcessAttached(process);
    }

    private CallTrace.Frame Enter(string method, bool oneWay = false)
    {
        var frame = trace.ToSystem(method, oneWay);
        timers.BeforeWork();
        return frame;
    }
}
