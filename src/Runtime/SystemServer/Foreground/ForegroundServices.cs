namespace ServiceLaunch.Runtime;

/// <summary>startForeground and stopForeground.</summary>
internal sealed class ForegroundServices(
    Platform platform,
    PackageManager packages,
    BackgroundSlots slots,
    ForegroundStartPolicy foregroundPolicy,
    ForegroundTypeCheck typeCheck,
    ForegroundApps foregroundApps,
    ForegroundDeadline deadline,
    ShortServices shortServices,
    CallTrace trace
)
{
    /// <summary>
    /// Flags a process by whether it hosts a service that is in the foreground or has promised to be.
    /// </summary>
    public static void UpdateFlag(ProcessRecord host)
    {
        host.HostsForeground = host.HostsLastingForeground = false;
        foreach (var service in host.Services)
        {
            if (!service.IsForeground && !service.OwesForeground)
                continue;
            host.HostsForeground = true;
            host.HostsLastingForeground |= service.Foreground.Types != ForegroundTypes.ShortService;
        }
    }

    public Thrown? Start(ServiceRecord service, ProcessRecord host)
    {
        using var _ = trace.Call("ActiveServices.setServiceForegroundInnerLocked");
        if (
            platform.ChecksForegroundPermission
            && packages.Targets(service.Declared.App, TargetSdk.ForegroundPermission)
            && !packages.Holds(service.Uid, ForegroundTypePolicy.BasePermission)
        )
        {
            return Thrown.Security(
                $"Permission Denial: startForeground from pid={host.Pid}, uid={service.Uid} requires {ForegroundTypePolicy.BasePermission}"
            );
        }

        // The promise counts as kept even if the call is refused below.
        deadline.Lift(service);
        var types = TypesOf(service);
        var isShort = types == ForegroundTypes.ShortService;
        if (isShort && !service.StartRequested)
            return new(
                "StartForegroundCalledOnStoppedServiceException",
                "startForeground(SHORT_SERVICE) called on a service that's not started."
            );

        // A short service may always repeat the call, but only gains time by it while it could start afresh.
        var staysShort = service.IsShortService && isShort;
        foregroundPolicy.Reconsider(service);
        var refusal = foregroundPolicy.Refusal(service, "Service.startForeground()");
        if (refusal is not null && !staysShort)
        {
            UpdateFlag(host);
            return refusal;
        }

        if (typeCheck.Refusal(service, host, types) is { } badType)
            return badType;
        Enter(service, host, types);
        shortServices.Entered(service, renews: staysShort && refusal is null);
        return null;
    }

    public void Stop(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.setServiceForegroundInnerLocked");
        if (!service.IsForeground)
            return;
        shortServices.StopTiming(service);
        BroughtDown(service);
        service.Foreground.Types = ForegroundTypes.None;
        if (service.App is { } host)
            UpdateFlag(host);
    }

    public void BroughtDown(ServiceRecord service)
    {
        if (service.IsForeground)
            foregroundApps.ServiceLeft(service);
        service.IsForeground = service.Foreground.Allowed = service.Foreground.AllowedWhileInUse = false;
    }

    /// <summary>A service that declares other types beside shortService is not short.</summary>
    private ForegroundTypes TypesOf(ServiceRecord service)
    {
        var declared = platform.HasForegroundTypes ? service.Declared.Info.ForegroundTypes : ForegroundTypes.None;
        return declared == ForegroundTypes.ShortService ? declared : declared & ~ForegroundTypes.ShortService;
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
