namespace ServiceLaunch.Runtime;

/// <summary>The rules that look at the system's tables.</summary>
internal sealed class StateRules(ServiceTables tables, ProcessTable processes, Audit audit)
{
    public void AfterAttach(ProcessRecord process)
    {
        foreach (var service in tables.Pending)
        {
            if (service.BelongsIn(process)) audit.Break(Rule.AttachDrainsPending, service, "is still pending after its process attached");
        }
    }

    /// <summary>Judges a device that is quiet and has no timer left.</summary>
    public void AtRest()
    {
        foreach (var service in tables.Pending) audit.Break(Rule.PendingDrains, service, "stays in mPendingServices for ever");
        foreach (var service in tables.Restarting) audit.Break(Rule.RestartingDrains, service, "stays in mRestartingServices for ever");
        foreach (var service in tables.Destroying) BreakUnlessHung(Rule.DestroyingDrains, service, "stays in mDestroyingServices for ever");
        foreach (var service in tables.Services) JudgeRecord(service);
        foreach (var process in processes.Known)
        {
            foreach (var instance in process.Thread.Services)
            {
                if (instance.Replaced || !instance.Token.IsNeeded || !tables.Services.Contains(instance.Token))
                    audit.Break(Rule.UnneededDestroyed, instance.Token, "runs for ever, though it is neither started nor bound");
            }
        }
    }

    /// <summary>A callback whose exception the app swallows is never answered. An ANR would clear that up, unless Android has lost count.</summary>
    private void BreakUnlessHung(Rule rule, ServiceRecord service, string predicate)
    {
        if (service.Declared.App.Info.HandlesExceptions && service.HasCause(Defect.MissedAnr)) audit.Report(Defect.MissedAnr, service.Name, predicate);
        else audit.Break(rule, service, predicate);
    }

    private void JudgeRecord(ServiceRecord service)
    {
        if (service.StartRequested && service.OwedStartId != 0)
            audit.Break(Rule.StartDelivered, service, "was started, but never gets that onStartCommand");
        else if (service.StartRequested && service.App?.Thread.InstanceOf(service) is null)
            audit.Break(Rule.StartedRuns, service, "counts as started, but never runs again");
        if (service.ExecuteNesting > 0) audit.Break(Rule.CallbacksBalance, service, "is left with a callback outstanding");
        foreach (var connection in service.Connections)
        {
            var gotNullBinder = connection.Binding is { Received: true, Binder: null };
            if (connection.AutoCreate && !gotNullBinder && connection.Dispatcher.History.StateTowards(service.Name) != ConnectionState.Connected)
                BreakUnlessHung(Rule.BindConnects, service, $"is never connected to {connection.Dispatcher.Name}");
        }
    }
}
