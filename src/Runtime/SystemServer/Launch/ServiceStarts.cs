namespace ServiceLaunch.Runtime;

/// <summary>startService and startForegroundService.</summary>
internal sealed class ServiceStarts(
    Platform platform,
    PackageManager packages,
    ActiveUids uids,
    BackgroundSlots slots,
    ForegroundStartPolicy foregroundPolicy,
    ServiceLookup lookup,
    StartArguments arguments,
    ServiceRestarts restarts,
    ServiceBringUp bringUp,
    Audit audit,
    CallTrace trace
)
{
    public StartReply Start(ProcessRecord caller, Intent intent, bool foreground)
    {
        using var _ = trace.Call("ActiveServices.startServiceLocked");
        var found = lookup.Retrieve(caller, intent, createIfNeeded: true);
        if (found.Record is not { } service)
            return found.Denial is null ? default : new(null, StartRefusal.Denied, found.Denial);
        if (Refusal(caller, service, foreground) is { } refusal)
        {
            lookup.Refused(found);
            return refusal;
        }

        Accept(caller, service, intent, foreground && MustEnterForeground(service.Declared.App));
        var admission = slots.Admit(caller, service);
        var failure =
            admission == Admission.Delayed
                ? null
                : Proceed(service, caller.IsForegroundCaller, admission == Admission.TakesSlot);
        return failure is null ? new(service.Name) : new(null, StartRefusal.CannotBringUp, failure);
    }

    /// <summary>Carries out a start that has been accepted. Returns why it failed, if it did.</summary>
    public string? Proceed(ServiceRecord service, bool forForeground, bool takesSlot)
    {
        using var _ = trace.Call("ActiveServices.startServiceInnerLocked");
        service.CallStart = false;
        if (bringUp.BringUp(service, forForeground) is { } failure)
            return failure;
        if (takesSlot && service.StartRequested)
            slots.TakeSlot(service);
        else if (forForeground || service.OwesForeground)
            slots.Leave(service);
        return null;
    }

    private bool MustEnterForeground(InstalledApp app) =>
        packages.Targets(app, TargetSdk.BackgroundLimits) || !platform.OldTargetOwesNoForeground;

    private void Accept(ProcessRecord caller, ServiceRecord service, Intent intent, bool owesForeground)
    {
        restarts.Unschedule(service, caller.Uid);
        service.StartRequested = true;
        service.DelayedStop = false;
        if (
            owesForeground
            || !service.OwesForeground
            || audit.Strikes(Defect.PlainStartCancelsDuty, service.Name, "no longer has to call startForeground")
        )
            service.OwesForeground = owesForeground;
        arguments.Add(service, intent);
    }

    private StartReply? Refusal(ProcessRecord caller, ServiceRecord service, bool foreground)
    {
        foregroundPolicy.Credit(service, caller.Uid);
        if (foreground)
            return foregroundPolicy.Refusal(service, "startForegroundService()") is { } thrown
                ? new(null, Thrown: thrown)
                : null;
        return !service.StartRequested && uids.IsInBackground(service.Declared.App)
            ? new(null, StartRefusal.InBackground, $"app is in background uid {service.Uid}")
            : null;
    }
}
