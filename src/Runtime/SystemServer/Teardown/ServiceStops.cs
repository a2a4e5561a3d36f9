namespace ServiceLaunch.Runtime;

/// <summary>stopService and stopSelf.</summary>
internal sealed class ServiceStops(
    ServiceTables tables,
    ShortServices shortServices,
    TimeLimits timeLimits,
    ServiceLookup lookup,
    ServiceBringDown bringDown,
    Audit audit,
    CallTrace trace
)
{
    /// <summary>Returns 1 if there was a record, 0 if not, and -1 if the caller may not stop it.</summary>
    public (int Answer, Thrown? Thrown) Stop(ProcessRecord caller, Intent intent)
    {
        var found = lookup.Retrieve(caller, intent, createIfNeeded: false);
        if (found.Record is null)
            return (found.Denial is null ? 0 : -1, found.Thrown);
        Stop(found.Record);
        return (1, null);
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

    private void StopNow(ServiceRecord service)
    {
        shortServices.StopTiming(service);
        timeLimits.StopTiming(service);
        service.StartRequested = service.CallStart = false;
        service.OwedStartId = 0;
        bringDown.IfUnneeded(service);
    }
}
