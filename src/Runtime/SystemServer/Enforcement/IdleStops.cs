namespace ServiceLaunch.Runtime;

/// <summary>Stops the started services of an app that has gone idle.</summary>
internal sealed class IdleStops(
    ServiceTables tables,
    BackgroundSlots slots,
    BackgroundStartPolicy backgroundPolicy,
    ServiceStops stops,
    ServiceBringUp bringUp,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    public void StopInBackground(int uid)
    {
        using var _ = trace.Call("ActiveServices.stopInBackgroundLocked");
        var stopping = order.Forwards(tables.Services, service =>
            service.Uid == uid && service.StartRequested && backgroundPolicy.IsInBackground(service.Declared.App)
        );
        foreach (var service in stopping)
        {
            var wasInLine = tables.Delayed.Contains(service);
            service.Delayed = false;
            slots.Leave(service);
            stops.Stop(service);
            if (
                wasInLine
                && service.App is null
                && tables.Services.Contains(service)
                && !audit.Strikes(Defect.IdleDropsDelayedStart, ref service.Causes)
            )
                bringUp.BringUp(service, forForeground: false);
        }
    }
}
