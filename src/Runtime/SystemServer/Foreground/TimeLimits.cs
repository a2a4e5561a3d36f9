namespace ServiceLaunch.Runtime;

/// <summary>The six hours a day for which an app may run dataSync or mediaProcessing services.</summary>
internal sealed class TimeLimits(
    Platform platform,
    PackageManager packages,
    ServiceTables tables,
    ProcessTable kernel,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    private const long Limit = 6 * 3_600_000;
    private const long TimeToStop = 10_000;

    public bool Apply(ServiceRecord service, ForegroundTypes types) =>
        (types & ForegroundTypePolicy.TimeLimited) != 0
        && platform.LimitsForegroundTime
        && packages.Targets(service.Uid, TargetSdk.TimeLimits);

    /// <summary>
    /// A new day, or the user's return to the host, renews the time. Otherwise a type whose time is spent is refused.
    /// </summary>
    public Thrown? Refusal(ServiceRecord service, ProcessRecord host, ForegroundTypes types)
    {
        if (Find(service.Uid, ForegroundTypePolicy.TimeLimitedTypeOf(types)) is not { } budget)
            return null;
        var isExhausted = budget.ExhaustedAt != Clock.Never;
        var isNewDay = clock.Now - budget.DayBeganAt > TimeBudget.Day;
        if (isNewDay || host.Importance == Importance.Top || (isExhausted && host.LastOnTop > budget.ExhaustedAt))
            budget.Renew();
        else if (isExhausted)
            return new(
                ForegroundStartPolicy.NotAllowed,
                $"Time limit already exhausted for foreground service type {ForegroundTypeCheck.Label(types)}"
            );
        return null;
    }

    /// <summary>ActiveServices.maybeUpdateFgsTrackingLocked. A service that is only bound is not timed.</summary>
    public void Entered(ServiceRecord service, ForegroundTypes before)
    {
        if (!Apply(service, before | service.Foreground.Types))
            return;
        Leave(service, ForegroundTypePolicy.TimeLimitedTypeOf(before));
        var type = service.TimeLimitedType;
        if (type == ForegroundTypes.None || !service.StartRequested)
            return;
        if (Find(service.Uid, type) is not { } budget)
            tables.TimeBudgets.Add(budget = new TimeBudget { Uid = service.Uid, Type = type });
        budget.ServiceEntered(clock.Now);
        CancelTimers(service);
        clock.Post(TimerKind.TimeLimit, service, Math.Max(0, Limit - budget.Used));
    }

    /// <summary>ActiveServices.maybeStopFgsTimeoutLocked.</summary>
    public void StopTiming(ServiceRecord service) => Leave(service, service.TimeLimitedType);

    public void ForceStopped(int uid)
    {
        for (var i = tables.TimeBudgets.Count - 1; i >= 0; i--)
        {
            if (tables.TimeBudgets[i].Uid == uid)
                tables.TimeBudgets.RemoveAt(i);
        }
    }

    /// <summary>The six hours count from when the host was last on top, if that is later.</summary>
    public void OnTimeout(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.onFgsTimeout");
        if (service.App is not { } host)
        {
            if (
                tables.Restarting.Contains(service)
                && !audit.Strikes(
                    Defect.TimeLimitLostInRestart,
                    service.Name,
                    "has no process when its time runs out, and is never timed again"
                )
            )
                clock.Post(TimerKind.TimeLimit, service, TimeToStop);
            return;
        }

        var lastOnTop = host.Importance == Importance.Top ? clock.Now : host.LastOnTop;
        if (lastOnTop != Clock.Never && clock.Now - lastOnTop < Limit)
        {
            clock.PostAt(lastOnTop + Limit, TimerKind.TimeLimit, service);
            return;
        }

        if (Find(service.Uid, service.TimeLimitedType) is { } budget)
        {
            budget.Charge(clock.Now);
            budget.ExhaustedAt = clock.Now;
        }

        kernel.Send(
            host,
            new Message
            {
                Kind = MessageKind.TimeoutServiceForType,
                Token = service,
                StartId = service.LastStartId,
                Flags = (int)service.TimeLimitedType,
            }
        );
        clock.Post(TimerKind.TimeLimitCrash, service, TimeToStop);
    }

    public void DidNotStop(ServiceRecord service) => Find(service.Uid, service.TimeLimitedType)?.ServiceLeft();

    private void Leave(ServiceRecord service, ForegroundTypes type)
    {
        if (type == ForegroundTypes.None)
            return;
        CancelTimers(service);
        if (Find(service.Uid, type) is not { } budget)
            return;
        if (
            budget.ChargedUntil != Clock.Never
            || audit.Strikes(
                Defect.TimeLimitChargesUptime,
                service.Name,
                "is charged for all the time since the device booted"
            )
        )
            budget.Charge(clock.Now);
        budget.ServiceLeft();
    }

    private void CancelTimers(ServiceRecord service)
    {
        clock.Cancel(TimerKind.TimeLimit, service);
        clock.Cancel(TimerKind.TimeLimitCrash, service);
    }

    private TimeBudget? Find(int uid, ForegroundTypes type)
    {
        foreach (var budget in tables.TimeBudgets)
        {
            if (budget.Uid == uid && budget.Type == type)
                return budget;
        }

        return null;
    }
}
