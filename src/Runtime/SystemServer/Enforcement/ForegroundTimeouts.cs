namespace ServiceLaunch.Runtime;

/// <summary>What happens to a service that enters the foreground too late, or stays there too long.</summary>
internal sealed class ForegroundTimeouts(
    DeviceSetup setup,
    Platform platform,
    ProcessList processes,
    ShortServices shortServices,
    TimeLimits timeLimits,
    ServiceStops stops,
    AppErrors errors,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    public void OnDeadline(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.serviceForegroundTimeout");
        if (
            !service.OwesForeground
            || service.Destroying
            || (platform.RestartCancelsForegroundDeadline && !service.ForegroundDeadlineIsSet)
        )
            return;
        var host = service.App;
        service.ForegroundDeadlineIsSet = false;
        if (
            host is null
            && !platform.RestartCancelsForegroundDeadline
            && !audit.Strikes(
                Defect.DeadlineOutlivesProcess,
                service.Name,
                "is stopped for missing a deadline while it had no process"
            )
        )
            return;
        stops.Stop(service);
        if (host is null)
            return;
        if (platform.ForegroundAnrDelay == 0)
            RaiseAnr(host);
        else
            clock.Post(TimerKind.ForegroundAnr, host, platform.ForegroundAnrDelay);
    }

    public void RaiseAnr(ProcessRecord host) =>
        errors.NotResponding(host, ForegroundDeadline.MissedMessage, survives: CrashesInstead(host));

    public void OnTimeLimitCrash(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.onFgsCrashTimeout");
        timeLimits.DidNotStop(service);
        if (service.App is { } host)
            errors.OrderCrash(host, CrashOrder.TimeLimit, service);
    }

    public void OnShortServiceAnr(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.onShortFgsAnrTimeout");
        if (shortServices.IsOverdue(service))
            errors.NotResponding(
                service.App!,
                $"A foreground service of FOREGROUND_SERVICE_TYPE_SHORT_SERVICE did not stop within a timeout: {service.Name}"
            );
    }

    /// <summary>
    /// A device kills at once only for an ANR that the user would not notice. Any other process lives on, and handles
    /// the order to crash that the stop has sent. A bound service is not brought down, so no such order overtakes
    /// the kill.
    /// </summary>
    private bool CrashesInstead(ProcessRecord host) =>
        setup.Corrections.HasFlag(Corrections.SurvivedAnr)
        && host.Thread.Alive
        && (
            processes.ShowsActivity(host)
            || host.Services.Any(service => service.IsForeground)
            || (IsAboutToCrash(host) && platform.AnrIsReportedOnItsOwnThread)
        );

    private bool IsAboutToCrash(ProcessRecord host) =>
        clock.IsSet(TimerKind.ForegroundCrash, host)
        || host.Thread.Queue.Any(message => message.Kind == MessageKind.ScheduleCrash);
}
