namespace ServiceLaunch.Runtime;

/// <summary>The time limit of a foreground service of type shortService.</summary>
internal sealed class ShortServices(ProcessTable kernel, Clock clock, CallTrace trace)
{
    private const long Timeout = 180_000;
    private const long AnrTimeout = Timeout + 10_000;

    public void Entered(ServiceRecord service, bool renews)
    {
        ref var status = ref service.Foreground;
        if (renews || !service.IsShortService)
            StopTiming(service);
        if (!service.IsShortService)
            return;
        status.ShortStartId = service.LastStartId;
        if (status.ShortSince != Clock.Never)
            return;
        status.ShortSince = clock.Now;
        clock.Post(TimerKind.ShortServiceTimeout, service, Timeout);
    }

    public void StopTiming(ServiceRecord service)
    {
        if (service.Foreground.ShortSince == Clock.Never)
            return;
        (service.Foreground.ShortSince, service.Foreground.ShortStartId) = (Clock.Never, 0);
        clock.Cancel(TimerKind.ShortServiceTimeout, service);
        clock.Cancel(TimerKind.ShortServiceAnr, service);
    }

    public bool HasTimedOut(ServiceRecord service) => HasRunFor(service, Timeout);

    public bool IsOverdue(ServiceRecord service) => HasRunFor(service, AnrTimeout);

    public void OnTimeout(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.onShortFgsTimeout");
        if (!HasTimedOut(service))
            return;
        kernel.Send(
            service.App!,
            new Message
            {
                Kind = MessageKind.TimeoutService,
                Token = service,
                StartId = service.Foreground.ShortStartId,
            }
        );
        clock.PostAt(service.Foreground.ShortSince + AnrTimeout, TimerKind.ShortServiceAnr, service);
    }

    private bool HasRunFor(ServiceRecord service, long time) =>
        service
            is {
                IsShortService: true,
                AttachedHost.Killed: false,
                Foreground.ShortSince: not Clock.Never and var since
            }
        && clock.Now - since >= time;
}
