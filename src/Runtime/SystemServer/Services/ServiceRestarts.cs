namespace ServiceLaunch.Runtime;

/// <summary>Whether and when a service comes back after its process has died.</summary>
internal class ServiceRestarts(
    Platform platform,
    ServiceTables tables,
    DeviceSettings settings,
    ForegroundDeadline deadline,
    RestartSpacing spacing,
    Clock clock,
    EventLog log,
    Audit audit,
    CallTrace trace
)
{
    private const long FirstDelay = 1000;
    private const int BackoffFactor = 4;

    /// <summary>A service that has run this long starts its back-off afresh.</summary>
    private const long HealthyRun = 60_000;
    private const int MaxDeliveries = 3;
    private const int MaxRedeliveries = 6;

    /// <summary>Schedules the restart, if one is due. False if the service must be brought down.</summary>
    public virtual bool HostDied(ServiceRecord service)
    {
        var (longestWait, cancelled) = RequeueStarts(service, mayCancel: true);
        var wouldStop = StopsIfKilled(service, cancelled);
        if (platform.SchedulesRestartBeforeStopping || !wouldStop || service.HasAutoCreateConnection)
            Schedule(service, longestWait);
        if (
            !wouldStop
            || (
                service.HasAutoCreateConnection
                && !platform.CancelledStartStopsBoundService
                && !StopsIfKilled(service, false)
            )
        )
            return true;
        service.StartRequested = false;
        return service.HasAutoCreateConnection;
    }

    public void ScheduleAgain(ServiceRecord service) =>
        Schedule(service, RequeueStarts(service, mayCancel: false).LongestWait);

    public bool IsAwaited(ServiceRecord service) =>
        platform.RestartResetsBackoff ? service.RestartDelay > 0 : tables.Restarting.Contains(service);

    /// <summary>A start or bind does not wait for the restart delay.</summary>
    public void Unschedule(ServiceRecord service, int callingUid)
    {
        if (service.RestartDelay == 0)
            return;
        if (Withdraw(service) || callingUid != service.Uid)
            ForgetBackoff(service);
    }

    public virtual void Cancel(ServiceRecord service)
    {
        Withdraw(service);
        ForgetBackoff(service);
    }

    /// <summary>Takes a service off the list and stops its timer. False if it was not listed.</summary>
    public bool Withdraw(ServiceRecord service)
    {
        clock.Cancel(TimerKind.Restart, service);
        if (!tables.Restarting.Remove(service))
            return false;
        if (service.State == ServiceState.Restarting)
            audit.Move(service, ServiceTrigger.Withdraw);
        return true;
    }

    /// <summary>The service is being brought up.</summary>
    public void Begin(ServiceRecord service)
    {
        if (
            tables.Restarting.Remove(service)
            && platform.RestartResetsBackoff
            && audit.Strikes(Defect.NoBackoff, ref service.Causes)
        )
            (service.RestartDelay, service.RunningSince) = (0, Clock.Never);
    }

    /// <summary>A service need not wait out its delay once its process is up anyway.</summary>
    public void BringForward(ProcessRecord process)
    {
        var any = false;
        foreach (var service in tables.Restarting)
        {
            if (!service.BelongsIn(process))
                continue;
            clock.Cancel(TimerKind.Restart, service);
            clock.Post(TimerKind.Restart, service);
            any = true;
        }

        if (any && platform.AttachReschedulesRestarts)
            clock.Post(TimerKind.RespaceRestarts);
    }

    public void Respace()
    {
        using var _ = trace.Call("ActiveServices.rescheduleServiceRestartIfPossibleLocked");
        foreach (var service in spacing.CloseGaps())
            SetTimer(service);
    }

    public void SetMemoryPressure(MemoryPressure pressure)
    {
        using var _ = trace.Call("ActiveServices.rescheduleServiceRestartOnMemoryPressureIfNeededLocked");
        var change = spacing.ExtraUnder(pressure) - spacing.ExtraUnder(settings.Memory);
        settings.Memory = pressure;
        if (change < 0)
            Respace();
        else if (change > 0)
            spacing.WidenGaps().ForEach(SetTimer);
    }

    private static bool StopsIfKilled(ServiceRecord service, bool startCancelled) =>
        service.IsShortService
        || (service.StartRequested && (service.StopIfKilled || startCancelled) && service.PendingStarts.Count == 0);

    private static void ForgetBackoff(ServiceRecord service)
    {
        (service.RestartDelay, service.RunningSince) = (0, Clock.Never);
        service.Causes &= ~Defect.NoBackoff.Bit;
    }

    /// <summary>Puts unfinished starts back in line, and gives up on those that have been tried too often.</summary>
    private (long LongestWait, bool Cancelled) RequeueStarts(ServiceRecord service, bool mayCancel)
    {
        var (longestWait, cancelled, place) = (0L, false, 0);
        foreach (var start in service.DeliveredStarts)
        {
            if (start.IsPlaceholder)
                continue;
            if (mayCancel && (start.DeliveryCount >= MaxDeliveries || start.DoneCount >= MaxRedeliveries))
            {
                cancelled = true;
                if (start.Id == service.OwedStartId)
                    service.OwedStartId = 0;
                continue;
            }

            service.PendingStarts.Insert(place++, start);
            longestWait = Math.Max(longestWait, clock.Now - start.DeliveredAt);
        }

        service.DeliveredStarts.Clear();
        return (longestWait, cancelled);
    }

    private void Schedule(ServiceRecord service, long longestWait)
    {
        using var _ = trace.Call("ActiveServices.scheduleServiceRestartLocked");
        service.NextRestart = service.EarliestRestart = clock.Now + NextDelay(service, longestWait);
        if (!tables.Restarting.Contains(service))
            service.CreatedFromForeground = false;
        if (service.State != ServiceState.Restarting)
            audit.Move(service, ServiceTrigger.ScheduleRestart);
        spacing.Enlist(service);
        SetTimer(service);
    }

    /// <summary>
    /// A start that was unfinished for long stretches both the delay and the time that counts as a healthy run.
    /// </summary>
    private long NextDelay(ServiceRecord service, long longestWait)
    {
        var shortest = Math.Max(FirstDelay, 2 * longestWait);
        var ranWell = clock.Now > service.RunningSince + Math.Max(HealthyRun, 2 * longestWait);
        if (service.RestartDelay == 0 && service.HasCause(Defect.NoBackoff) && !ranWell)
            audit.Report(Defect.NoBackoff, service.Name, "has died again, and is given no longer delay");
        if (service.RestartDelay == 0)
            return shortest;
        if (service.CrashCount > 1 && platform.RepeatedCrashDelay is { } perCrash)
            return perCrash * (service.CrashCount - 1);
        return ranWell
            ? shortest
            : Math.Max(shortest, Math.Min(service.RestartDelay, long.MaxValue / 8) * BackoffFactor);
    }

    private void SetTimer(ServiceRecord service)
    {
        service.RestartDelay = service.NextRestart - clock.Now;
        deadline.RestartScheduled(service);
        clock.Cancel(TimerKind.Restart, service);
        clock.PostAt(service.NextRestart, TimerKind.Restart, service);
        log.Add(new Event(EventKind.RestartScheduled) { Service = service.Name, Delay = service.RestartDelay });
    }
}
