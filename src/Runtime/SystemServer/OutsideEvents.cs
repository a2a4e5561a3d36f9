namespace ServiceLaunch.Runtime;

/// <summary>The steps that come from the user, the installer and the rest of the system.</summary>
internal sealed class OutsideEvents(
    PackageManager packages,
    ProcessList processes,
    DeviceSettings settings,
    ServiceRestarts restarts,
    BroadcastQueue broadcasts,
    ForceStops forceStops,
    AppUpdates updates,
    ForegroundDemotions demotions,
    RemovedTasks removedTasks,
    SystemTimers timers
)
{
    public void Apply(Step step)
    {
        timers.BeforeWork();
        if (step.NamesPackage)
            Apply(packages.FindApp(step.Package)!, step.Op);
        else if (step.Op == Op.Broadcast)
            broadcasts.Send(
                packages.FindReceiver(step.Receiver)!,
                step.Cause,
                step.Intent ?? Intent.Of(step.Receiver, step.Action)
            );
        else if (step.Op == Op.Memory)
            restarts.SetMemoryPressure(step.Memory);
        else
            settings.ScreenIsOff = step.Op == Op.ScreenOff;
    }

    private void Apply(InstalledApp app, Op op)
    {
        switch (op)
        {
            case Op.Launch:
                processes.Launch(app);
                break;
            case Op.Hide:
                processes.Visible.Remove(app);
                break;
            case Op.RemoveTask or Op.Swipe:
                processes.Visible.Remove(app);
                removedTasks.TaskRemoved(app);
                if (op == Op.Swipe)
                    removedTasks.KillProcesses(app);
                break;
            case Op.ForceStop:
                forceStops.ForceStop(app);
                break;
            case Op.BeginUpdate:
                updates.Begin(app);
                break;
            case Op.EndUpdate:
                updates.End(app);
                break;
            case Op.Update:
                updates.Begin(app);
                updates.End(app);
                break;
            case Op.Restrict:
                settings.Restricted.Add(app);
                demotions.DemoteRestricted(app);
                break;
            case Op.Unrestrict:
                settings.Restricted.Remove(app);
                break;
            case Op.Consent:
                settings.Consented.Add(app);
                break;
        }
    }
}
