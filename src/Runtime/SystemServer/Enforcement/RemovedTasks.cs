namespace ServiceLaunch.Runtime;

/// <summary>What becomes of an app when the user removes its task from Recents.</summary>
internal sealed class RemovedTasks(
    ServiceTables tables,
    ProcessList processes,
    StartArguments arguments,
    ServiceStops stops,
    HashOrder order,
    CallTrace trace
)
{
    public void TaskRemoved(InstalledApp app)
    {
        using var _ = trace.Call("ActiveServices.cleanUpRemovedTaskLocked");
        foreach (var service in order.Forwards(tables.Services, service => service.Declared.App == app))
        {
            if (!service.StartRequested)
                continue;
            if (service.Declared.Info.StopWithTask)
                stops.Stop(service);
            else
                arguments.AddTaskRemoved(service);
        }
    }

    /// <summary>
    /// ActivityTaskSupervisor.killTaskProcessesIfPossible: one foreground service spares all the app's processes.
    /// </summary>
    public void KillProcesses(InstalledApp app)
    {
        var own = processes.Filed.Where(process => !process.Isolated && process.Lists(app)).ToList();
        if (own.Exists(process => process.HostsForeground))
            return;
        foreach (var process in own)
            process.WaitingToKill = true;
    }
}
