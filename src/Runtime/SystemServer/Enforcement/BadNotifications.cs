namespace ServiceLaunch.Runtime;

/// <summary>What follows a foreground notification that cannot be shown.</summary>
internal sealed class BadNotifications(
    Platform platform,
    ServiceTables tables,
    ForegroundServices foregroundServices,
    ServiceStops stops,
    AppErrors errors,
    Clock clock,
    CallTrace trace
)
{
    private const long TimeToCrash = 5000;

    /// <summary>ServiceRecord.postNotification, and ActiveServices.killMisbehavingService.</summary>
    public void OnMissingChannel(ServiceRecord service)
    {
        using var _ = trace.Call("ServiceRecord.postNotification");
        if (service.App is not { } host)
            return;
        if (platform.BadNotificationStopsService)
        {
            if (tables.Services.Contains(service))
                stops.Stop(service);
            clock.Post(TimerKind.ForcedKill, host, TimeToCrash);
        }
        else
        {
            foregroundServices.Stop(service);
        }

        errors.OrderCrash(host, CrashOrder.MissingChannel);
    }

    public void OnBadLayout(ServiceRecord service)
    {
        using var _ = trace.Call("NotificationManagerService.onNotificationError");
        if (service.App is not { } host || !platform.BadLayoutCrashes)
            return;
        if (platform.BadLayoutCrashIsForced)
        {
            if (!service.IsForeground)
                return;
            clock.Post(TimerKind.ForcedKill, host, TimeToCrash);
        }

        errors.OrderCrash(host, CrashOrder.BadLayout);
    }
}
