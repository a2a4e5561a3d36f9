namespace ServiceLaunch.Runtime;

/// <summary>Removes connections, and with the last of them what they kept going.</summary>
internal sealed class ServiceUnbinding(
    Platform platform,
    ServiceTables tables,
    BindingMessages bindingMessages,
    ServiceBringDown bringDown,
    Audit audit,
    CallTrace trace
)
{
    public void Unbind(ProcessRecord client, ServiceDispatcher dispatcher)
    {
        using var _ = trace.Call("ActiveServices.unbindServiceLocked");
        for (var i = 0; i < client.Connections.Count; i++)
        {
            if (client.Connections[i].Dispatcher == dispatcher)
                Remove(client.Connections.RemoveAt(i--));
        }
    }

    public void Remove(ConnectionRecord connection)
    {
        using var _ = trace.Call("ActiveServices.removeConnectionLocked");
        var (service, binding) = (connection.Service, connection.Binding);
        service?.Connections.Remove(connection);
        if (service is null || connection.ServiceDead)
            return;
        if (service.AttachedHost is not null && binding.HasBound && !service.HasClients(binding))
        {
            binding.WantsRebind = false;
            bindingMessages.SendUnbind(service, binding);
        }

        WithdrawFromPending(service);
        if (connection.AutoCreate)
            bringDown.IfUnneeded(service);
    }

    private void WithdrawFromPending(ServiceRecord service)
    {
        if (!tables.Pending.Contains(service) || !Withdraws(service))
            return;
        if (
            service.IsNeeded
            && !audit.Strikes(service.StartRequested ? Defect.LostStart : Defect.LostBind, ref service.Causes)
        )
            return;
        tables.Pending.Remove(service);
        trace.Leaf("mPendingServices.remove");
        audit.Move(service, ServiceTrigger.Withdraw);
    }

    private bool Withdraws(ServiceRecord service) =>
        platform.UnbindWithdrawsPending switch
        {
            PendingWithdrawal.OnAnyUnbind => true,
            PendingWithdrawal.OnLastUnbind => service.Connections.Count == 0,
            PendingWithdrawal.OnLastUnbindUnlessStarted => service.Connections.Count == 0 && !service.StartRequested,
            _ => false,
        };
}
