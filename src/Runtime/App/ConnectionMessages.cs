namespace ServiceLaunch.Runtime;

/// <summary>Turns the messages about a connection into its callbacks, as LoadedApk does.</summary>
internal sealed class ConnectionMessages(
    Platform platform,
    ContextImpl context,
    EventLog log,
    Audit audit,
    CallTrace trace
)
{
    public void Connected(ProcessRecord client, Message message)
    {
        trace.Leaf("ServiceDispatcher.doConnected");
        var (thread, dispatcher, binder) = (client.Thread, message.Dispatcher!, message.Binder);
        var held = thread.LinkOf(dispatcher, message.Service!);
        if (!thread.Dispatchers.Contains(dispatcher) || (held is not null && held.Binder == binder))
            return;
        if (held is not null)
            thread.Links.Remove(held);

        // Linking to a dead binder fails, and Android then tells the connection nothing at all.
        if (binder is { Owner.Thread.Alive: false })
            return;
        if (binder is not null)
            thread.Links.Add(
                new BinderLink
                {
                    Dispatcher = dispatcher,
                    Service = message.Service,
                    Binder = binder,
                }
            );
        if (held is not null)
            Deliver(client, message, EventKind.OnServiceDisconnected);
        if (message.BindingDied)
            Deliver(client, message, EventKind.OnBindingDied);
        if (binder is not null)
            Deliver(client, message, EventKind.OnServiceConnected);
        else if (message.BindingDied ? platform.NullBindingFollowsBindingDied : platform.ReportsNullBinding)
            Deliver(client, message, EventKind.OnNullBinding);
    }

    public void Death(ProcessRecord client, Message message)
    {
        trace.Leaf("ServiceDispatcher.doDeath");
        var (thread, dispatcher) = (client.Thread, message.Dispatcher!);
        if (platform.DeathChecksCurrentBinder)
        {
            if (thread.LinkOf(dispatcher, message.Service!) is not { } held || held.Binder != message.Binder)
                return;
            thread.Links.Remove(held);
        }
        else if (
            !thread.Dispatchers.Contains(dispatcher)
            && !audit.Strikes(Defect.DisconnectAfterUnbind, ref dispatcher.Causes)
        )
        {
            return;
        }

        Deliver(client, message, EventKind.OnServiceDisconnected);
    }

    public void CleanUpContext(ProcessRecord client, ServiceDispatcher leaked)
    {
        using var _ = trace.Call("LoadedApk.removeContextRegistrations");
        var owner = leaked.Owner is { } service
            ? $"Service {service.Token.Declared.Info.ClassName}"
            : $"Activity of {leaked.App.Package}";
        log.Add(
            client,
            new Event(EventKind.ConnectionLeaked)
            {
                Connection = leaked.Name,
                Message = $"{owner} has leaked ServiceConnection {leaked.Name} that was originally bound here",
            }
        );
        context.Release(client, leaked);
    }

    private static void Deliver(ProcessRecord client, Message message, EventKind callback) =>
        client.Thread.Unfinished.Add(
            new Invocation
            {
                Callback = callback,
                App = message.Dispatcher!.App,
                Dispatcher = message.Dispatcher,
                Service = message.Service,
                Binder = message.Binder,
            }
        );
}
