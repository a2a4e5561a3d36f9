namespace ServiceLaunch.Runtime;

/// <summary>The tie between a service record and the process that hosts it.</summary>
internal sealed class ServiceHosts(ShortServices shortServices, Audit audit)
{
    /// <summary>Cuts the tie between a record and its host.</summary>
    public void Detach(ServiceRecord service)
    {
        if (service.App is not { } host)
            return;
        shortServices.StopTiming(service);
        host.Services.Remove(service);
        service.App = null;
        if (!host.Thread.Alive)
            LoseInstance(service);
    }

    public void LoseInstance(ServiceRecord service)
    {
        if (service.State is ServiceState.Creating or ServiceState.Running)
            audit.Move(service, ServiceTrigger.LoseHost);
    }
}
