namespace ServiceLaunch.Runtime;

/// <summary>
/// Counts the callbacks that each service has outstanding, and times them.
/// </summary>
internal class ServiceExecution(Platform platform, ServiceTables tables, ServiceHosts hosts, Clock clock, Audit audit)
{
    private const long ForegroundTimeout = 20_000;
    private const long BackgroundTimeout = 200_000;

    /// <summary>A handler is never quite on time, and Android's test of the timeout relies on it.</summary>
    private const long Lateness = 1;

    public void Begin(ServiceRecord service, bool forForeground)
    {
        if (service.ExecuteNesting == 0)
            service.ExecutingForForeground = false;
        if (service.App is { } host)
        {
            var isFirst = service.ExecuteNesting == 0;
            if (isFirst)
                host.Executing.AddIfAbsent(service);
            var needsTimer = isFirst ? host.Executing.Count == 1 : forForeground && !host.ExecutingForForeground;
            host.ExecutingForForeground |= forForeground;
            if (needsTimer && host is { Attached: true, Executing.Count: > 0 })
                SetTimer(host, clock.Now);
        }

        service.ExecutingForForeground |= forForeground;
        service.ExecuteNesting++;
        service.ExecutingSince = clock.Now;
    }

    /// <summary>
    /// A callback is over, or could not be sent. The last one of a service that is being destroyed lets go of its host.
    /// </summary>
    public virtual void End(ServiceRecord service)
    {
        var isDestroying = tables.Destroying.Contains(service);
        End(service, isDestroying, leavesHost: isDestroying);
    }

    /// <summary>The same after onBind or onUnbind, which never let go of the host.</summary>
    public void EndBinding(ServiceRecord service) =>
        End(service, tables.Destroying.Contains(service), leavesHost: false);

    public void EndDestroy(ServiceRecord service)
    {
        if (tables.Destroying.Contains(service))
            service.ExecuteNesting = 1;
        End(service);
    }

    public void HostGone(ServiceRecord service) => End(service, isDestroying: true, leavesHost: true);

    public static long TimeoutOf(ProcessRecord host) =>
        host.ExecutingForForeground ? ForegroundTimeout : BackgroundTimeout;

    public void SetTimer(ProcessRecord host, long from)
    {
        if (clock.IsSet(TimerKind.CallbackTimeout, host) && platform.CallbackTimerReplacesEarlier)
            clock.Cancel(TimerKind.CallbackTimeout, host);
        clock.PostAt(from + TimeoutOf(host) + Lateness, TimerKind.CallbackTimeout, host);
    }

    private void End(ServiceRecord service, bool isDestroying, bool leavesHost)
    {
        if (--service.ExecuteNesting > 0)
            return;
        if (service.ExecuteNesting < 0 && tables.Services.Contains(service))
            audit.Break(Rule.CallbacksBalance, service, $"has {service.ExecuteNesting} callbacks outstanding");
        if (service.App is { } host)
        {
            host.Executing.Remove(service);
            host.ExecutingForForeground = false;
            foreach (var other in host.Executing)
                host.ExecutingForForeground |= service.ExecutingForForeground && other.ExecutingForForeground;
            if (host.Executing.Count == 0)
                clock.Cancel(TimerKind.CallbackTimeout, host);
            if (isDestroying)
            {
                tables.Destroying.Remove(service);
                service.Bindings.Clear();
            }

            if (leavesHost)
                hosts.Detach(service);
        }

        service.ExecutingForForeground = false;
    }
}
