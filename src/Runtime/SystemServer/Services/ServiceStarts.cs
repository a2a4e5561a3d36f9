namespace ServiceLaunch.Runtime;

/// <summary>Whether a service is started: startService, and each way to stop it.</summary>
internal sealed class ServiceStarts(
    ActiveServices services,
    ServiceLookup lookup,
    ServiceTables tables,
    ActiveUids uids,
    ForegroundStartPolicy foregroundPolicy,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    public StartReply Start(ProcessRecord caller, Intent intent, bool foreground)
    {
        using var _ = trace.Call("ActiveServices.startServiceLocked");
        var found = lookup.Retrieve(caller, intent, createIfNeeded: true);
        if (found.Record is not { } service)
            return found.Denial is null ? default : new(null, StartRefusal.Denied, found.Denial);
        if (Refusal(caller, service, foreground) is { } refusal)
        {
            lookup.Refused(found);
            return refusal;
        }

        Accept(
            caller,
            service,
            intent,
            foreground && service.Declared.App.Info.TargetSdk >= TargetSdk.BackgroundLimits
        );
        var admission = services.Background.Admit(caller, service);
        var failure =
            admission == Admission.Delayed
                ? null
                : Proceed(service, caller.IsForegroundCaller, admission == Admission.TakesSlot);
        return failure is null ? new(service.Name) : new(null, StartRefusal.CannotBringUp, failure);
    }

    /// <summary>Carries out a start that has been accepted. Returns why it failed, if it did.</summary>
    public string? Proceed(ServiceRecord service, bool forForeground, bool takesSlot)
    {
        using var _ = trace.Call("ActiveServices.startServiceInnerLocked");
        service.CallStart = false;
        if (services.BringUp.BringUp(service, forForeground) is { } failure)
            return failure;
        if (takesSlot && service.StartRequested)
            services.Background.TakeSlot(service);
        else if (forForeground || service.OwesForeground)
            services.Background.Leave(service);
        return null;
    }

    /// <summary>Returns 1 if there was a record, 0 if not, and -1 if the caller may not stop it.</summary>
    public int Stop(ProcessRecord caller, Intent intent)
    {
        var found = lookup.Retrieve(caller, intent, createIfNeeded: false);
        if (found.Record is null)
            return found.Denial is null ? 0 : -1;
        Stop(found.Record);
        return 1;
    }

    public void Stop(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.stopServiceLocked");
        if (service.Delayed)
            service.DelayedStop = true;
        else
            StopNow(service);
    }

    public bool StopSelf(ServiceRecord service, int startId)
    {
        using var _ = trace.Call("ActiveServices.stopServiceTokenLocked");
        if (!tables.Services.Contains(service))
            return false;
        if (startId >= 0)
        {
            // Naming a start finishes it and all before it, even if a newer one keeps the service going.
            for (var i = service.IndexOfDeliveredStart(startId, taskRemoved: false); i >= 0; i--)
                service.DeliveredStarts.RemoveAt(i);
            if (startId == service.OwedStartId)
                service.OwedStartId = 0;
            if (startId == service.LastStartId - 1 && service.HasCause(Defect.TaskRemovalSpoilsStopSelf))
                audit.Report(
                    Defect.TaskRemovalSpoilsStopSelf,
                    service.Name,
                    "cannot stop itself with the last start id that it saw"
                );
            if (startId != service.LastStartId)
                return false;
        }

        StopNow(service);
        return true;
    }

    public void StopInBackground(int uid)
    {
        using var _ = trace.Call("ActiveServices.stopInBackgroundLocked");
        var stopping = order.Forwards(tables.Services, service =>
            service.Uid == uid && service.StartRequested && uids.IsInBackground(service.Declared.App)
        );
        foreach (var service in stopping)
        {
            var wasInLine = tables.Delayed.Contains(service);
            service.Delayed = false;
            services.Background.Leave(service);
            Stop(service);
            if (
                wasInLine
                && service.App is null
                && tables.Services.Contains(service)
                && !audit.Strikes(Defect.IdleDropsDelayedStart, ref service.Causes)
            )
                services.BringUp.BringUp(service, forForeground: false);
        }
    }

    public void TaskRemoved(InstalledApp app)
    {
        using var _ = trace.Call("ActiveServices.cleanUpRemovedTaskLocked");
        foreach (var service in order.Forwards(tables.Services, service => service.Declared.App == app))
        {
            if (!service.StartRequested)
                continue;
            if (service.Declared.Info.StopWithTask)
                Stop(service);
            else
                services.Arguments.AddTaskRemoved(service);
        }
    }

    private void Accept(ProcessRecord caller, ServiceRecord service, Intent intent, bool owesForeground)
    {
        services.Restarts.Unschedule(service, caller.Uid);
        service.StartRequested = true;
        service.DelayedStop = false;
        if (
            owesForeground
            || !service.OwesForeground
            || audit.Strikes(Defect.PlainStartCancelsDuty, service.Name, "no longer has to call startForeground")
        )
            service.OwesForeground = owesForeground;
        services.Arguments.Add(service, intent);
    }

    private StartReply? Refusal(ProcessRecord caller, ServiceRecord service, bool foreground)
    {
        foregroundPolicy.Credit(service, caller.Uid);
        if (foreground)
            return foregroundPolicy.Refusal(service, "startForegroundService()") is { } thrown
                ? new(null, Thrown: thrown)
                : null;
        return !service.StartRequested && uids.IsInBackground(service.Declared.App)
            ? new(null, StartRefusal.InBackground, $"app is in background uid {service.Uid}")
            : null;
    }

    private void StopNow(ServiceRecord service)
    {
        services.Short.StopTiming(service);
        service.StartRequested = service.CallStart = false;
        service.OwedStartId = 0;
        services.BringDown.IfUnneeded(service);
    }
}
