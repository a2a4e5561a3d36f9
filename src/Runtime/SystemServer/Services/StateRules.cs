namespace ServiceLaunch.Runtime;

/// <summary>The rules that look at the system's tables.</summary>
internal sealed class StateRules(ServiceTables tables, ProcessTable kernel, DeviceSettings settings, Audit audit)
{
    public void AfterAttach(ProcessRecord process)
    {
        foreach (var service in tables.Pending)
        {
            if (service.BelongsIn(process))
                audit.Break(Rule.AttachDrainsPending, service, "is still pending after its process attached");
        }
    }

    /// <summary>Judges a device that is quiet and has no timer left.</summary>
    public void AtRest()
    {
        // What waits for an update that has not ended is not lost yet.
        if (!settings.Frozen.IsEmpty)
            return;
        foreach (var service in tables.Pending)
            audit.Break(Rule.PendingDrains, service, "stays in mPendingServices for ever");
        foreach (var service in tables.Restarting)
            audit.Break(Rule.RestartingDrains, service, "stays in mRestartingServices for ever");
        foreach (var service in tables.Destroying)
            Break(Rule.DestroyingDrains, WhyItHangs(service), service, "stays in mDestroyingServices for ever");
        foreach (var service in tables.Services)
            JudgeRecord(service);
        foreach (var process in kernel.Known)
        {
            foreach (var instance in process.Thread.Services)
            {
                if (instance.Replaced || !instance.Token.IsNeeded || !tables.Services.Contains(instance.Token))
                    audit.Break(
                        Rule.UnneededDestroyed,
                        instance.Token,
                        "runs for ever, though it is neither started nor bound"
                    );
            }
        }
    }

    /// <summary>
    /// A callback whose exception the app swallows is never answered. An ANR would clear that up, unless Android has
    /// lost count.
    /// </summary>
    private static Defect? WhyItHangs(ServiceRecord service) =>
        service.Declared.App.Info.HandlesExceptions && service.HasCause(Defect.MissedAnr) ? Defect.MissedAnr : null;

    /// <summary>
    /// A start or bind frees a stuck record, unless respacing has made its delay 0: then they wait for its restart.
    /// </summary>
    private Defect? WhyItWaits(ServiceRecord service) =>
        service.HasCause(Defect.StuckRecord) && service.RestartDelay == 0 && tables.Restarting.Contains(service)
            ? Defect.StuckRecord
            : null;

    /// <summary>
    /// <paramref name="cause"/> is a defect that breaks this rule only in the state that the record is in.
    /// </summary>
    private void Break(Rule rule, Defect? cause, ServiceRecord service, string predicate)
    {
        if (cause is null)
            audit.Break(rule, service, predicate);
        else
            audit.Report(cause, service.Name, predicate);
    }

    private void JudgeRecord(ServiceRecord service)
    {
        if (service.StartRequested && service.OwedStartId != 0)
            Break(Rule.StartDelivered, WhyItWaits(service), service, "was started, but never gets that onStartCommand");
        else if (service.StartRequested && service.App?.Thread.InstanceOf(service) is null)
            Break(Rule.StartedRuns, WhyItWaits(service), service, "counts as started, but never runs again");
        if (service.ExecuteNesting > 0)
            audit.Break(Rule.CallbacksBalance, service, "is left with a callback outstanding");
        foreach (var connection in service.Connections)
        {
            var gotNullBinder = connection.Binding is { Received: true, Binder: null };
            if (
                connection.AutoCreate
                && !gotNullBinder
                && connection.Dispatcher.History.StateTowards(service.Name) != ConnectionState.Connected
            )
                Break(
                    Rule.BindConnects,
                    WhyItHangs(service) ?? WhyItWaits(service),
                    service,
                    $"is never connected to {connection.Dispatcher.Name}"
                );
        }
    }
}
