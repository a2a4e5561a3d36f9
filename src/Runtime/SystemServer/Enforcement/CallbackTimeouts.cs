namespace ServiceLaunch.Runtime;

/// <summary>Raises an ANR when the callbacks of a service take too long.</summary>
internal sealed class CallbackTimeouts(
    Platform platform,
    ServiceExecution execution,
    AppErrors errors,
    Clock clock,
    Audit audit,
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
            SetAgain(host);
        else
            errors.NotResponding(host, $"executing service {overdue.Name}");
    }

    /// <summary>Some levels pass the time at which the timer is due as its delay.</summary>
    private void SetAgain(ProcessRecord host)
    {
        var newest = host.Executing.MaxBy(service => service.ExecutingSince)!;
        var isLate =
            host.ExecutingForForeground
            && platform.ResetsCallbackTimerTooLate
            && audit.Strikes(
                Defect.LateCallbackTimer,
                newest.Name,
                "can now hang for as long as the device has been up, with no ANR"
            );
        execution.SetTimer(host, newest.ExecutingSince + (isLate ? clock.Now : 0));
    }
}
