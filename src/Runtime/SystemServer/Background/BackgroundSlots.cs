namespace ServiceLaunch.Runtime;

/// <summary>Limits how many services background callers may have starting at once.</summary>
internal sealed class BackgroundSlots(
    DeviceSetup setup,
    Platform platform,
    ServiceTables tables,
    ProcessList processes,
    Clock clock,
    Audit audit
)
{
    private const long SlotTime = 15_000;

    /// <summary>
    /// The slots must be gone through before the call in hand goes on. Ending one service can so bring up another.
    /// </summary>
    public event Action? Changed;

    public bool HasFreeSlot => tables.StartingBackground.Count < setup.MaxStartingBackground;

    public Admission Admit(ProcessRecord caller, ServiceRecord service)
    {
        if (caller.IsForegroundCaller || service.OwesForeground || service.App is not null)
            return Admission.Free;
        var host = processes.Find(service.Declared.Process, service.Uid)?.Importance ?? Importance.Cached;
        if (host < Importance.Service || (host == Importance.NonExistent && !platform.StartingProcessCountsAsCached))
            return Admission.Free;
        if (host == Importance.Service)
            return Admission.TakesSlot;
        if (service.Delayed)
            return Admission.Delayed;
        if (HasFreeSlot)
            return Admission.TakesSlot;
        tables.Delayed.Add(service);
        service.Delayed = true;
        if (service.State == ServiceState.Idle)
            audit.Move(service, ServiceTrigger.Delay);
        return Admission.Delayed;
    }

    public void TakeSlot(ServiceRecord service)
    {
        tables.StartingBackground.Add(service);
        service.BackgroundStartEnd = clock.Now + SlotTime;
        if (tables.StartingBackground.Count == 1)
            Changed?.Invoke();
    }

    /// <summary>
    /// Gives up the service's slot and its place in the line. Android leaves its delayed mark as it is.
    /// </summary>
    public void Leave(ServiceRecord service)
    {
        if (tables.StartingBackground.Remove(service))
        {
            if (platform.FillsBackgroundSlotAtOnce)
            {
                Changed?.Invoke();
            }
            else
            {
                clock.Cancel(TimerKind.FillBackgroundSlot);
                clock.Post(TimerKind.FillBackgroundSlot);
            }
        }

        if (
            service.Delayed
            && tables.Delayed.Contains(service)
            && !audit.Strikes(Defect.BindDropsDelayedStart, ref service.Causes)
        )
            return;
        if (tables.Delayed.Remove(service) && service is { Delayed: true, State: ServiceState.Delayed })
            audit.Move(service, ServiceTrigger.Withdraw);
    }

    /// <summary>Takes a service out of the line because it is being brought up anyway.</summary>
    public void Overtake(ServiceRecord service)
    {
        if (service.Delayed)
            tables.Delayed.Remove(service);
        service.Delayed = false;
    }
}
