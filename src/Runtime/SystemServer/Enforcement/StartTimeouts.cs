namespace ServiceLaunch.Runtime;

/// <summary>Gives up on a process that does not attach in time.</summary>
internal sealed class StartTimeouts(
    ServiceTables tables,
    ProcessList processes,
    ServiceBringDown bringDown,
    ProcessDeaths deaths,
    AppErrors errors,
    Audit audit,
    CallTrace trace
)
{
    public void StartTimedOut(ProcessRecord process)
    {
        using var _ = trace.Call("ActivityManagerService.processStartTimedOutLocked");
        processes.DropName(process);
        BringDownPending(process);
        deaths.Kill(process, DeathReason.StartTimeout);
        deaths.Forget(process);
    }

    /// <summary>ActivityManagerService.handleBindApplicationTimeoutHard.</summary>
    public void ApplicationTimedOut(ProcessRecord process) =>
        errors.NotResponding(process, $"Process {process.Name} failed to complete startup");

    private void BringDownPending(ProcessRecord process)
    {
        using var _ = trace.Call("ActiveServices.processStartTimedOutLocked");
        var waiting = tables.Pending.ToArray();
        for (var i = 0; i < tables.Pending.Count; i++)
        {
            var service = tables.Pending[i];
            if (!service.BelongsIn(process))
                continue;
            if (
                !waiting.Contains(service)
                && !audit.Strikes(Defect.TimeoutTakesTwo, service.Name, "is brought down for another process's timeout")
            )
                continue;
            service.IsolatedHost = null;
            tables.Pending.RemoveAt(i--);
            bringDown.Now(service);
        }
    }
}
