namespace ServiceLaunch.Runtime;

/// <summary>
/// Makes connections, and takes the answers of onBind and onUnbind.
/// </summary>
internal sealed class ServiceBindings(
    Platform platform,
    ServiceTables tables,
    BackgroundSlots slots,
    ForegroundStartPolicy foregroundPolicy,
    PackageVisibility visibility,
    ServiceLookup lookup,
    ServiceExecution execution,
    BindingMessages bindingMessages,
    ServiceRestarts restarts,
    ServiceBringUp bringUp,
    HashOrder order,
    Audit audit,
    CallTrace trace
)
{
    private const int MaxConnections = 3000;

    /// <summary>Returns 1 if bound, 0 if there is no such service, and -1 if the client may not bind it.</summary>
    public (int Answer, Thrown? Thrown) Bind(
        ProcessRecord client,
        Intent intent,
        ServiceDispatcher dispatcher,
        BindFlags flags
    )
    {
        using var _ = trace.Call("ActiveServices.bindServiceLocked");
        var found = lookup.Retrieve(
            client,
            intent,
            createIfNeeded: true,
            asExternal: flags.HasFlag(BindFlags.ExternalService)
        );
        if (found.Record is not { } service)
            return (found.Denial is null ? 0 : -1, found.Thrown);
        if (client.Connections.Count >= MaxConnections && platform.LimitsConnections)
            return (0, null);

        var autoCreate = flags.HasFlag(BindFlags.AutoCreate);
        visibility.Introduce(client, service);

        var forForeground = client.IsForegroundCaller;
        var needsItsRestart = !autoCreate && service.App is null && tables.Restarting.Contains(service);
        if (!needsItsRestart || audit.Strikes(Defect.BindCancelsRestart, ref service.Causes))
            restarts.Unschedule(service, client.Uid);
        var connection = Connect(client, service, intent, dispatcher, flags);
        if (autoCreate && bringUp.BringUp(service, forForeground) is not null)
            return (0, null);
        foregroundPolicy.CreditBind(service, client.Uid);

        var binding = connection.Binding;
        if (service.App is not null && binding.Received)
        {
            bindingMessages.Tell(connection, binding.Binder, died: false);
            if (
                binding.WantsRebind
                && !service.Connections.Any(other => other.Binding == binding && other.Client != client)
            )
                bindingMessages.Request(service, binding, forForeground, rebind: true);
        }
        else
        {
            bindingMessages.Request(service, binding, forForeground, rebind: false);
        }

        slots.Leave(service);
        return (1, null);
    }

    public void Publish(ServiceRecord service, Intent intent, BinderNode? binder)
    {
        using var _ = trace.Call("ActiveServices.publishServiceLocked");
        if (BindingFor(service, intent) is { Received: false } binding)
        {
            binding.Binder = binder;
            binding.Requested = binding.Received = true;
            var clients = order.ToTell(service.Connections, connection => Receives(connection, intent));
            foreach (var connection in clients)
                bindingMessages.Tell(connection, binder, died: false);
        }

        execution.EndBinding(service);
    }

    /// <summary>onUnbind has returned true. A client that came in the meantime gets its onRebind now.</summary>
    public void UnbindFinished(ServiceRecord service, Intent intent)
    {
        using var _ = trace.Call("ActiveServices.unbindFinishedLocked");
        if (BindingFor(service, intent) is { } binding)
        {
            if (!service.HasClients(binding) || tables.Destroying.Contains(service))
                binding.WantsRebind = true;
            else
                bindingMessages.Request(
                    service,
                    binding,
                    service.Connections.Any(each => each.Binding == binding && each.Client.IsForegroundCaller),
                    rebind: true
                );
        }

        execution.EndBinding(service);
    }

    /// <summary>Bindings are found by hash, but a published binder goes to each whose intent is equal.</summary>
    private bool Receives(ConnectionRecord connection, Intent published)
    {
        var own = connection.Binding.Intent!;
        return own.Filter == published.Filter
            || (
                own.Action == published.Action
                && own.Component == published.Component
                && ImpliesPackage(own)
                && ImpliesPackage(published)
                && platform.FilterIgnoresImpliedPackage
                && audit.Strikes(
                    Defect.OneBinderForTwoBindings,
                    connection.Service!.Name,
                    "gives a client the binder that it made for another intent"
                )
            );
    }

    private static bool ImpliesPackage(Intent intent) =>
        intent.Component is { } component
        && (intent.Package is null || component.Text.StartsWith($"{intent.Package}/", StringComparison.Ordinal));

    private static ConnectionRecord Connect(
        ProcessRecord client,
        ServiceRecord service,
        Intent intent,
        ServiceDispatcher dispatcher,
        BindFlags flags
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
            Flags = flags & (BindFlags.AutoCreate | BindFlags.WaivePriority | BindFlags.NotForeground),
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
}
