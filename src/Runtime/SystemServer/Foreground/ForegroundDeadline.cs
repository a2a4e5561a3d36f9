namespace ServiceLaunch.Runtime;

/// <summary>Holds a service to the promise of startForegroundService.</summary>
internal sealed class ForegroundDeadline(Platform platform, Clock clock)
{
    public const string MissedMessage = "Context.startForegroundService() did not then call Service.startForeground()";

    /// <summary>The time runs from when the start is sent to the host, not from the call.</summary>
    public void StartIfOwed(ServiceRecord service)
    {
        if (!service.OwesForeground || service.ForegroundDeadlineIsSet)
            return;
        if (service.IsForeground)
        {
            service.OwesForeground = false;
        }
        else if (service.AttachedHost is { Executing.Count: > 0 })
        {
            service.ForegroundDeadlineIsSet = true;
            clock.Post(TimerKind.ForegroundDeadline, service, platform.ForegroundDeadline);
        }
    }

    public void Lift(ServiceRecord service)
    {
        if (!service.OwesForeground)
            return;
        service.OwesForeground = false;
        Cancel(service);
    }

    public void RestartScheduled(ServiceRecord service)
    {
        if (
            platform.RestartCancelsForegroundDeadline
            && service is { OwesForeground: true, ForegroundDeadlineIsSet: true }
        )
            Cancel(service);
    }

    public void BroughtDown(ServiceRecord service)
    {
        if (service is { OwesForeground: true, App: { } host })
            clock.Post(TimerKind.ForegroundCrash, host);
        Lift(service);
    }

    private void Cancel(ServiceRecord service)
    {
        service.ForegroundDeadlineIsSet = false;
        clock.Cancel(TimerKind.ForegroundDeadline, service);
    }
}
