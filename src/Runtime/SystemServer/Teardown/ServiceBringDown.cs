namespace ServiceLaunch.Runtime;

/// <summary>
/// Ends a service record: tells its clients, unbinds and destroys its instance, and takes it off every list.
/// </summary>
internal class ServiceBringDown(
    Platform platform,
    ServiceTables tables,
    ProcessTable kernel,
    BackgroundSlots slots,
    ForegroundDeadline deadline,
    ShortServices shortServices,
    ForegroundServices foregroundServices,
    ServiceExecution execution,
    BindingMessages bindingMessages,
    ServiceRestarts restarts,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    /// <summary>A pending service is left for its process to attach.</summary>
    public virtual void IfUnneeded(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.bringDownServiceIfNeededLocked");
        if (!service.IsNeeded && !tables.Pending.Contains(service))
            Now(service);
    }

    public void Now(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.bringDownServiceLocked");
        var isRepeat = !tables.Services.Contains(service) && !service.HasCause(Defect.ZombieService);
        if (isRepeat && !audit.Strikes(Defect.DoubleBringDown, ref service.Causes))
            return;
        audit.Move(service, ServiceTrigger.BringDown);
        shortServices.StopTiming(service);
        foreach (var connection in order.ToTell(service.Connections))
        {
            connection.ServiceDead = true;
            bindingMessages.Tell(connection, binder: null, died: true);
        }

        if (service.AttachedHost is not null)
            UnbindAll(service);
        deadline.BroughtDown(service);
        tables.Services.Remove(service);
        tables.Pending.Remove(service);
        tables.Delayed.Remove(service);
        restarts.Cancel(service);
        foregroundServices.BroughtDown(service);
        service.DeliveredStarts.Clear();
        service.PendingStarts.Clear();
        service.App?.Services.Remove(service);
        if (service.AttachedHost is { } host)
            Destroy(service, host);
        service.Bindings.Clear();
        slots.Leave(service);
    }

    private void UnbindAll(ServiceRecord service)
    {
        foreach (var binding in order.Backwards(service.Bindings))
        {
            if (!binding.HasBound || bindingMessages.SendUnbind(service, binding))
                continue;

            // Losing the host with nothing else outstanding empties the table of bindings.
            if (platform.BringDownStopsAtDeadHost || service.App is null)
                return;
        }
    }

    private void Destroy(ServiceRecord service, ProcessRecord host)
    {
        ForegroundServices.UpdateFlag(host);
        execution.Begin(service, forForeground: false);
        tables.Destroying.Add(service);
        service.Destroying = true;
        if (!kernel.Send(host, new Message { Kind = MessageKind.StopService, Token = service }))
            execution.HostGone(service);
    }
}
