namespace ServiceLaunch.Runtime;

/// <summary>What happens to a service that enters the foreground too late, or stays there too long.</summary>
internal sealed class ForegroundTimeouts(
    Platform platform,
    ShortServices shortServices,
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

    public void RaiseAnr(ProcessRecord host) => errors.NotResponding(host, ForegroundDeadline.MissedMessage);

    public void OnShortServiceAnr(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.onShortFgsAnrTimeout");
        if (shortServices.IsOverdue(service))
            errors.NotResponding(
                service.App!,
                $"A foreground service of FOREGROUND_SERVICE_TYPE_SHORT_SERVICE did not stop within a timeout: {service.Name}"
            );
    }
}
