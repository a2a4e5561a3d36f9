namespace ServiceLaunch.Runtime;

/// <summary>What becomes of an app when the user removes its task from Recents.</summary>
internal sealed class RemovedTasks(
    ServiceTables tables,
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
}
