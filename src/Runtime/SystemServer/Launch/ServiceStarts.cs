namespace ServiceLaunch.Runtime;

/// <summary>startService and startForegroundService.</summary>
internal sealed class ServiceStarts(
    Platform platform,
    PackageManager packages,
    DeviceSettings settings,
    BackgroundSlots slots,
    BackgroundStartPolicy backgroundPolicy,
    ForegroundStartPolicy foregroundPolicy,
    PackageVisibility visibility,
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
            return found.Denial is null
                ? new(null, Thrown: found.Thrown)
                : new(null, StartRefusal.Denied, found.Denial);
        if (Refusal(caller, service, foreground) is { } refusal)
        {
            lookup.Refused(found);
            return refusal;
        }

        // The second force-stop of the update drops what is parked, so a parked start comes to nothing.
        if (settings.Frozen.Contains(service.Declared.App) && platform.ParksCallsDuringUpdate)
            return default;

        Accept(caller, service, intent, foreground && MustEnterForeground(service.Declared.App));
        var isTooLarge = arguments.AreTooLarge(service);
        var admission = slots.Admit(caller, service);
        var failure =
            admission == Admission.Delayed
                ? null
                : Proceed(service, caller.IsForegroundCaller, admission == Admission.TakesSlot);
        if (failure is not null)
            return new(null, StartRefusal.CannotBringUp, failure);

        // The exception of a failed delivery cannot cross binder, and the caller reads an empty reply.
        return isTooLarge && service.App is not null ? default : new(service.Name);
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
        visibility.Introduce(caller, service);
    }

    private StartReply? Refusal(ProcessRecord caller, ServiceRecord service, bool foreground)
    {
        foregroundPolicy.Credit(service, caller.Uid);
        if (foreground && foregroundPolicy.RefusalOfStart(service) is { } thrown)
            return new(null, Thrown: thrown);

        var app = service.Declared.App;
        var isChecked = backgroundPolicy.IsRestricted(app) || !(foreground || service.StartRequested);
        if (!isChecked || !backgroundPolicy.IsInBackground(app))
            return null;
        if (packages.Targets(app, TargetSdk.BackgroundLimits))
            return foreground
                ? default(StartReply)
                : new(null, StartRefusal.InBackground, $"app is in background uid {service.Uid}");

        // An older app that is restricted is refused in silence, and only if the caller is in the background too.
        return caller.Importance > Importance.BoundForeground ? default(StartReply) : null;
    }
}
