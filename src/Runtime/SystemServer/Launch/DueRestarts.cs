namespace ServiceLaunch.Runtime;

/// <summary>Brings a service back when its restart delay is over.</summary>
internal sealed class DueRestarts(
    Platform platform,
    ServiceTables tables,
    ServiceRestarts restarts,
    ServiceBringDown bringDown,
    ServiceBringUp bringUp,
    Audit audit,
    CallTrace trace
)
{
    public void OnTimer(ServiceRecord service)
    {
        using var _ = trace.Call("ActiveServices.performServiceRestartLocked");
        if (!tables.Restarting.Contains(service))
            return;
        if (service.AttachedHost is not null && !audit.Strikes(Defect.LingeringRestart, ref service.Causes))
            restarts.Withdraw(service);
        if (service.IsNeeded || !platform.RestartSkipsUnneededService)
            bringUp.BringUp(service, service.CreatedFromForeground, isRestart: true);
        else if (!audit.Strikes(Defect.StuckRecord, ref service.Causes))
            bringDown.Now(service);
    }
}
