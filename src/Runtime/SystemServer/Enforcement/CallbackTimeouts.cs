namespace ServiceLaunch.Runtime;

/// <summary>Raises an ANR when the callbacks of a service take too long.</summary>
internal sealed class CallbackTimeouts(
    Platform platform,
    ServiceExecution execution,
    AppErrors errors,
    Clock clock,
    CallTrace trace
)
{
    public void OnTimer(ProcessRecord host)
    {
        using var _ = trace.Call("ActiveServices.serviceTimeout");
        if (host.Executing.Count == 0 || !host.Attached || (platform.CallbackTimeoutSkipsKilledProcess && host.Killed))
            return;
        var overdue = host.Executing.LastOrDefault(service =>
            service.ExecutingSince + ServiceExecution.TimeoutOf(host) < clock.Now
        );
        if (overdue is null)
            execution.SetTimer(host, host.Executing.Max(service => service.ExecutingSince));
        else
            errors.NotResponding(host, $"executing service {overdue.Name}");
    }
}
