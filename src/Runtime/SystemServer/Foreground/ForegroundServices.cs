namespace ServiceLaunch.Runtime;

/// <summary>startForeground and stopForeground.</summary>
internal sealed class ForegroundServices(
    Platform platform,
    PackageManager packages,
    BackgroundSlots slots,
    BackgroundStartPolicy backgroundPolicy,
    ForegroundStartPolicy foregroundPolicy,
    ForegroundTypeCheck typeCheck,
    ForegroundApps foregroundApps,
    ForegroundDeadline deadline,
    ShortServices shortServices,
    TimeLimits timeLimits,
    Clock clock,
    CallTrace trace
)
{
    /// <summary>
    /// Flags a process by whether it hosts a service that is in the foreground or has promised to be. Android sees no
    /// change when a type goes and the rest stays (ProcessServiceRecord.areForegroundServiceTypesSame).
    /// </summary>
    public static void UpdateFlag(ProcessRecord host)
    {
        var (any, types, anyUntyped) = (false, ForegroundTypes.None, false);
        foreach (var service in host.Services)
        {
            if (service.IsForeground || service.OwesForeground)
                (any, types, anyUntyped) = (
                    true,
                    types | service.Foreground.Types,
                    anyUntyped || service.Foreground.Types == ForegroundTypes.None
                );
        }

        if (
            any != host.HostsForeground
            || (types & ~host.ForegroundTypes) != 0
            || anyUntyped != host.HostsUntypedForeground
        )
            (host.HostsForeground, host.ForegroundTypes, host.HostsUntypedForeground) = (any, types, anyUntyped);
    }

    public Thrown? Start(ServiceRecord service, ProcessRecord host, Step call)
    {
        using var _ = trace.Call("ActiveServices.setServiceForegroundInnerLocked");
        if (call.Notification == NotificationFlaw.Null)
            return Thrown.IllegalArgument("null notification");
        if ((LacksPermission(service, host) ?? typeCheck.Undeclared(service, call.Types)) is { } invalid)
            return invalid;

        // The promise counts as kept even if the call is refused or ignored below.
        deadline.Lift(service);
        var types = TypesOf(service, call.Types);
        if (foregroundPolicy.RefusalFromBoot(service, types) is { } barred)
            return barred;
        if (backgroundPolicy.BarsForeground(service, host))
        {
            UpdateFlag(host);
            return null;
        }

        return StartIfAllowed(service, host, types, call);
    }

    public void Stop(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.setServiceForegroundInnerLocked");
        if (!service.IsForeground)
            return;
        shortServices.StopTiming(service);
        timeLimits.StopTiming(service);
        BroughtDown(service);
        service.Foreground.Types = ForegroundTypes.None;
        if (service.App is { } host)
            UpdateFlag(host);
    }

    public void BroughtDown(ServiceRecord service)
    {
        if (service.IsForeground)
            foregroundApps.ServiceLeft(service);
        service.IsForeground = false;
        service.Foreground.ForgetCredit();
    }

    private Thrown? LacksPermission(ServiceRecord service, ProcessRecord host) =>
        !packages.Holds(service.Uid, ForegroundTypePolicy.BasePermission)
        && platform.ChecksForegroundPermission
        && packages.Targets(service.Declared.App, TargetSdk.ForegroundPermission)
            ? Thrown.Security(
                $"Permission Denial: startForeground from pid={host.Pid}, uid={service.Uid} requires {ForegroundTypePolicy.BasePermission}"
            )
            : null;

    /// <summary>A service that has other types beside shortService is not short.</summary>
    private ForegroundTypes TypesOf(ServiceRecord service, ForegroundTypes? argument)
    {
        var types = argument ?? service.Declared.Info.ForegroundTypes;
        if (types == ForegroundTypes.None || !platform.HasForegroundTypes)
            return ForegroundTypes.None;
        return types == ForegroundTypes.ShortService ? types : types & ~ForegroundTypes.ShortService;
    }

    private Thrown? StartIfAllowed(ServiceRecord service, ProcessRecord host, ForegroundTypes types, Step call)
    {
        var isShort = types == ForegroundTypes.ShortService;
        if (isShort && !service.StartRequested)
            return new(
                "StartForegroundCalledOnStoppedServiceException",
                "startForeground(SHORT_SERVICE) called on a service that's not started."
            );

        // A short service may always repeat the call, but only gains time by it while it could start afresh.
        var staysShort = service.IsShortService && isShort;
        var isTimeLimited = !service.IsShortService && timeLimits.Apply(service, types);
        foregroundPolicy.Reconsider(service, isTimeLimited);
        var refusal = foregroundPolicy.RefusalOfEntry(service);
        if (refusal is not null && !staysShort)
        {
            UpdateFlag(host);
            return refusal;
        }

        if (isTimeLimited && timeLimits.Refusal(service, host, types) is { } exhausted)
            return exhausted;
        if (typeCheck.Refusal(service, host, types, call.Types is not null) is { } badType)
            return badType;

        var before = service.Foreground.Types;
        Enter(service, host, types);
        shortServices.Entered(service, renews: staysShort && refusal is null);
        timeLimits.Entered(service, before);
        PostNotification(service, call.Notification);
        return null;
    }

    /// <summary>The notification is judged later, on the system's handler, so no catch in the app can help.</summary>
    private void PostNotification(ServiceRecord service, NotificationFlaw flaw)
    {
        if (flaw == NotificationFlaw.BadLayout)
            clock.Post(TimerKind.BadLayout, service);
        else if (
            flaw == NotificationFlaw.NoChannel
            && platform.ChecksNotificationChannel
            && packages.Targets(service.Declared.App, TargetSdk.NotificationChannels)
        )
            clock.Post(TimerKind.MissingChannel, service);
    }

    private void Enter(ServiceRecord service, ProcessRecord host, ForegroundTypes types)
    {
        if (!service.IsForeground)
            foregroundApps.ServiceEntered(service, host);
        service.IsForeground = true;
        (service.Foreground.Types, service.Foreground.HasEntered, service.Foreground.CreatedAt) = (
            types,
            true,
            Clock.Never
        );
        UpdateFlag(host);
        slots.Leave(service);
    }
}
