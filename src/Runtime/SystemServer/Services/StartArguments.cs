namespace ServiceLaunch.Runtime;

/// <summary>The starts of a service, from their acceptance to the answer of onStartCommand.</summary>
internal class StartArguments(
    DeviceSetup setup,
    Platform platform,
    ProcessTable kernel,
    ForegroundDeadline deadline,
    ServiceExecution execution,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    public virtual void Add(ServiceRecord service, Intent? intent)
    {
        service.PendingStarts.Add(new StartItem { Id = ++service.LastStartId, Intent = intent });
        if (intent is not null)
            service.OwedStartId = service.LastStartId;
        service.Causes &= ~Defect.TaskRemovalSpoilsStopSelf.Bit;
    }

    public void AddTaskRemoved(ServiceRecord service)
    {
        if (platform.TaskRemovalTakesStartId && audit.Strikes(Defect.TaskRemovalSpoilsStopSelf, ref service.Causes))
            service.LastStartId++;
        service.PendingStarts.Add(new StartItem { Id = service.LastStartId, TaskRemoved = true });
        if (service.AttachedHost is not null)
            Send(service, forForeground: true);
    }

    /// <summary>Whether the pending starts, which are sent together, are more than a one-way call can carry.</summary>
    public bool AreTooLarge(ServiceRecord service) =>
        setup.Corrections.HasFlag(Corrections.OneWayLimit)
        && service.PendingStarts.Sum(start => start.Intent?.Bytes ?? 0) > Intent.MaxOneWayBytes;

    public void Send(ServiceRecord service, bool forForeground)
    {
        if (service.PendingStarts.Count == 0)
            return;
        using var _ = trace.Call("ActiveServices.sendServiceArgsLocked");
        var hasRealStart = service.PendingStarts.Count > 1;
        var failures = 0;
        var isLost =
            AreTooLarge(service)
            && audit.Strikes(
                Defect.OversizedStartIsLost,
                service.Name,
                "never gets a start that is too large for the one-way call"
            );
        if (isLost)
            service.OwedStartId = 0;
        while (service.PendingStarts.Count > 0 && (failures == 0 || platform.SendsStartsTogether))
        {
            var start = service.PendingStarts.RemoveAt(0);
            if (start.IsPlaceholder && hasRealStart)
                continue;
            start.DeliveredAt = clock.Now;
            start.DeliveryCount++;
            service.DeliveredStarts.Add(start);
            execution.Begin(service, forForeground);
            deadline.StartIfOwed(service);
            if (isLost || service.App is not { } host || !kernel.Send(host, MessageFor(service, start)))
                failures++;
        }

        for (; failures > 0; failures--)
            execution.End(service);
    }

    /// <summary>Takes what onStartCommand returned, or null after onTaskRemoved.</summary>
    public void Finished(ServiceRecord service, int startId, StartResult? result)
    {
        var index = service.IndexOfDeliveredStart(startId, taskRemoved: result is null);
        service.CallStart = result != StartResult.StickyCompatibility;
        if (result is StartResult.Sticky or StartResult.StickyCompatibility)
            service.StopIfKilled = false;
        if (result == StartResult.NotSticky && startId == service.LastStartId)
            service.StopIfKilled = true;
        if (index >= 0 && result == StartResult.RedeliverIntent)
        {
            var start = service.DeliveredStarts[index];
            (start.DeliveryCount, start.DoneCount) = (0, start.DoneCount + 1);
            service.StopIfKilled = true;
        }
        else if (index >= 0)
        {
            service.DeliveredStarts.RemoveAt(index);
        }

        execution.End(service);
    }

    private static Message MessageFor(ServiceRecord service, StartItem start) =>
        new()
        {
            Kind = MessageKind.ServiceArgs,
            Token = service,
            Intent = start.Intent,
            StartId = start.Id,
            TaskRemoved = start.TaskRemoved,
            Flags =
                (start.DeliveryCount > 1 ? StartFlags.Retry : 0) | (start.DoneCount > 0 ? StartFlags.Redelivery : 0),
        };
}
