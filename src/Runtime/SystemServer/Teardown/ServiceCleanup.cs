namespace ServiceLaunch.Runtime;

/// <summary>What becomes of services and connections when a process is cleaned up or an app is force-stopped.</summary>
internal sealed class ServiceCleanup(
    Platform platform,
    ServiceTables tables,
    ForegroundApps foregroundApps,
    ServiceHosts hosts,
    ServiceRestarts restarts,
    ServiceBringDown bringDown,
    ServiceUnbinding unbinding,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    public void KillServices(ProcessRecord process, bool allowRestart)
    {
        using var _ = trace.Call("ActiveServices.killServicesLocked");
        foreach (var connection in order.ToRemove(process.Connections))
            unbinding.Remove(connection);
        process.Connections.Clear();

        var orphans = order.Backwards(process.Services);
        foreach (var service in orphans)
            Reset(service, process);
        process.Services.Clear();
        foreach (var service in orphans)
        {
            if (!tables.Services.Contains(service))
                continue;
            var mayRestart = allowRestart && service.CrashCount < platform.GivesUpAtCrashCount;
            if (!mayRestart || !restarts.HostDied(service))
                bringDown.Now(service);
        }

        if (!allowRestart)
            DropThoseWaitingFor(process);
        for (var i = tables.Destroying.Count - 1; i >= 0; i--)
        {
            if (tables.Destroying[i].App == process)
                tables.Destroying.RemoveAt(i);
        }

        process.Executing.Clear();
    }

    /// <summary>
    /// The start timeout is over by now, so nothing looks after the services that were waiting for the process.
    /// </summary>
    public void DiedBeforeFinishing(ProcessRecord process)
    {
        foreach (var service in tables.Pending.Where(service => service.BelongsIn(process)).ToArray())
        {
            if (!audit.Strikes(Defect.DeathBeforeApplication, ref service.Causes))
                bringDown.Now(service);
        }
    }

    public void ForceStop(InstalledApp app)
    {
        using var _ = trace.Call("ActiveServices.bringDownDisabledPackageServicesLocked");
        var doomed = order.Forwards(tables.Services, service => service.Declared.App == app);
        foreach (var service in doomed)
        {
            if (service.App is not null && platform.ForceStopMarksSurvivingHost)
                service.App.Removed = true;
            hosts.Detach(service);
            service.IsolatedHost = null;
        }

        foregroundApps.ForceStopped(app);
        foreach (var service in doomed)
            bringDown.Now(service);
    }

    private void Reset(ServiceRecord service, ProcessRecord deadHost)
    {
        if (service.App != deadHost)
            service.App?.Services.Remove(service);
        (service.App, service.IsolatedHost, service.ExecuteNesting) = (null, null, 0);
        service.Causes &= ~Defect.MissedAnr.Bit;
        hosts.LoseInstance(service);
        tables.Destroying.Remove(service);
        foreach (var binding in service.Bindings)
        {
            binding.Binder = null;
            binding.Requested = binding.Received = binding.HasBound = false;
        }
    }

    private void DropThoseWaitingFor(ProcessRecord process)
    {
        foreach (var service in tables.Restarting.Concat(tables.Pending).Distinct().ToArray())
        {
            if (service.Declared.Process != process.Name || service.Uid != process.App.Uid)
                continue;
            if (service.IsNeeded && !audit.Strikes(Defect.ForgottenRestart, ref service.Causes))
                continue;
            restarts.Withdraw(service);
            if (tables.Pending.Remove(service))
                audit.Move(service, ServiceTrigger.Withdraw);
        }
    }
}
