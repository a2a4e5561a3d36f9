namespace ServiceLaunch.Runtime;

/// <summary>
/// Connections: making and removing them, asking the service for binders, and handing those to clients.
/// </summary>
internal class ServiceBindings(
    Platform platform,
    ActiveServices services,
    ServiceLookup lookup,
    ServiceTables tables,
    ProcessTable kernel,
    ForegroundStartPolicy foregroundPolicy,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    /// <summary>Returns 1 if bound, 0 if there is no such service, and -1 if the client may not bind it.</summary>
    public int Bind(ProcessRecord client, Intent intent, ServiceDispatcher dispatcher, bool autoCreate)
    {
        using var _ = trace.Call("ActiveServices.bindServiceLocked");
        var found = lookup.Retrieve(client, intent, createIfNeeded: true);
        if (found.Record is not { } service)
            return found.Denial is null ? 0 : -1;
        if (client.Connections.Count >= platform.MaxConnectionsPerProcess)
            return 0;

        var forForeground = client.IsForegroundCaller;
        var needsItsRestart = !autoCreate && service.App is null && tables.Restarting.Contains(service);
        if (!needsItsRestart || audit.Strikes(Defect.BindCancelsRestart, ref service.Causes))
            services.Restarts.Unschedule(service, client.Uid);
        var connection = Connect(client, service, intent, dispatcher, autoCreate);
        if (autoCreate && services.BringUp.BringUp(service, forForeground) is not null)
            return 0;
        foregroundPolicy.Credit(service, client.Uid);

        var binding = connection.Binding;
        if (service.App is not null && binding.Received)
        {
            Tell(connection, binding.Binder, died: false);
            if (
                binding.WantsRebind
                && !service.Connections.Any(other => other.Binding == binding && other.Client != client)
            )
                Request(service, binding, forForeground, rebind: true);
        }
        else
        {
            Request(service, binding, forForeground, rebind: false);
        }

        services.Background.Leave(service);
        return 1;
    }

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
        if (service.AttachedHost is not null && binding.HasBound && !HasClients(service, binding))
        {
            binding.WantsRebind = false;
            SendUnbind(service, binding);
        }

        WithdrawFromPending(service);
        if (connection.AutoCreate)
            services.BringDown.IfUnneeded(service);
    }

    public void RequestAll(ServiceRecord service, bool forForeground)
    {
        foreach (var binding in order.Backwards(service.Bindings))
            Request(service, binding, forForeground, rebind: false);
    }

    public void Publish(ServiceRecord service, Intent intent, BinderNode? binder)
    {
        using var _ = trace.Call("ActiveServices.publishServiceLocked");
        if (BindingFor(service, intent) is { Received: false } binding)
        {
            binding.Binder = binder;
            binding.Requested = binding.Received = true;
            var clients = order.ToTell(service.Connections, connection =>
                connection.Binding.Intent!.Filter == intent.Filter
            );
            foreach (var connection in clients)
                Tell(connection, binder, died: false);
        }

        services.Execution.EndBinding(service);
    }

    /// <summary>onUnbind has returned true. A client that came in the meantime gets its onRebind now.</summary>
    public void UnbindFinished(ServiceRecord service, Intent intent)
    {
        using var _ = trace.Call("ActiveServices.unbindFinishedLocked");
        if (BindingFor(service, intent) is { } binding)
        {
            if (!HasClients(service, binding) || tables.Destroying.Contains(service))
                binding.WantsRebind = true;
            else
                Request(
                    service,
                    binding,
                    service.Connections.Any(each => each.Binding == binding && each.Client.IsForegroundCaller),
                    rebind: true
                );
        }

        services.Execution.EndBinding(service);
    }

    public virtual void Tell(ConnectionRecord connection, BinderNode? binder, bool died) =>
        kernel.Send(
            connection.Client,
            new Message
            {
                Kind = MessageKind.Connected,
                Dispatcher = connection.Dispatcher,
                Service = connection.Service!.Name,
                Binder = binder,
                BindingDied = died && platform.ReportsBindingDied,
            }
        );

    /// <summary>False if the host is dead.</summary>
    public bool SendUnbind(ServiceRecord service, IntentBindRecord binding)
    {
        services.Execution.Begin(service, forForeground: false);
        binding.HasBound = false;
        if (
            kernel.Send(
                service.App!,
                new Message
                {
                    Kind = MessageKind.UnbindService,
                    Token = service,
                    Intent = binding.Intent,
                }
            )
        )
            return true;
        if (
            service is { IsNeeded: true, ExecuteNesting: <= 1 }
            && !audit.Strikes(Defect.UnbindLosesRestart, ref service.Causes)
        )
            services.Execution.End(service);
        else
            services.Execution.HostGone(service);
        return false;
    }

    protected virtual void Request(ServiceRecord service, IntentBindRecord binding, bool forForeground, bool rebind)
    {
        if (service.AttachedHost is not { } host || (binding.Requested && !rebind) || !HasClients(service, binding))
            return;
        using var _ = trace.Call("ActiveServices.requestServiceBindingLocked");
        services.Execution.Begin(service, forForeground);
        if (
            kernel.Send(
                host,
                new Message
                {
                    Kind = MessageKind.BindService,
                    Token = service,
                    Intent = binding.Intent,
                    Rebind = rebind,
                }
            )
        )
            (binding.Requested, binding.HasBound, binding.WantsRebind) = (binding.Requested || !rebind, true, false);
        else
            services.Execution.End(service);
    }

    private static ConnectionRecord Connect(
        ProcessRecord client,
        ServiceRecord service,
        Intent intent,
        ServiceDispatcher dispatcher,
        bool autoCreate
    )
    {
        var binding = BindingFor(service, intent);
        if (binding is null)
            service.Bindings.Add(binding = new IntentBindRecord { Intent = intent });
        var connection = new ConnectionRecord
        {
            Service = service,
            Binding = binding,
            Client = client,
            Dispatcher = dispatcher,
            AutoCreate = autoCreate,
        };
        var place = service.Connections.Count;
        while (place > 0 && service.Connections[place - 1].Dispatcher != dispatcher)
            place--;
        service.Connections.Insert(place == 0 ? service.Connections.Count : place, connection);
        client.Connections.Add(connection);
        return connection;
    }

    private static IntentBindRecord? BindingFor(ServiceRecord service, Intent intent)
    {
        foreach (var binding in service.Bindings)
        {
            if (binding.Intent!.Filter == intent.Filter)
                return binding;
        }

        return null;
    }

    private static bool HasClients(ServiceRecord service, IntentBindRecord binding)
    {
        foreach (var connection in service.Connections)
        {
            if (connection.Binding == binding)
                return true;
        }

        return false;
    }

    private void WithdrawFromPending(ServiceRecord service)
    {
        var withdraws =
            platform.UnbindWithdrawsPending == PendingWithdrawal.OnAnyUnbind
            || (platform.UnbindWithdrawsPending == PendingWithdrawal.OnLastUnbind && service.Connections.Count == 0);
        if (!withdraws || !tables.Pending.Contains(service))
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
}
