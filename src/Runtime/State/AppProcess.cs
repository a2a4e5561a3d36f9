namespace ServiceLaunch.Runtime;

/// <summary>All that lives in an app's process, and dies with it.</summary>
internal sealed class AppProcess
{
    public bool Alive;

    /// <summary>The main thread is busy until a timer frees it.</summary>
    public bool Blocked;

    /// <summary>The packages whose Application has been made here.</summary>
    public AppSet Applications;

    public RecordList<Message> Queue { get; } = new();

    /// <summary>The callbacks that the message in hand has yet to finish.</summary>
    public RecordList<Invocation> Unfinished { get; } = new();

    public RecordList<ServiceInstance> Services { get; } = new();

    public RecordList<ServiceDispatcher> Dispatchers { get; } = new();

    /// <summary>
    /// The binder that each connection holds of each service, in the order that they were linked to its death.
    /// </summary>
    public RecordList<BinderLink> Links { get; } = new();

    public bool CanRun => Queue.Count > 0 && !Blocked;

    public ServiceInstance? InstanceOf(ServiceRecord? token)
    {
        foreach (var instance in Services)
        {
            if (instance.Token == token && !instance.Replaced)
                return instance;
        }

        return null;
    }

    public ServiceInstance? NewestInstance(Name? service) =>
        Services.LastOrDefault(instance => instance.Token.Name == service);

    /// <summary>Whether the connection is bound on the application context of <paramref name="app"/>.</summary>
    public bool IsBound(Name connection, InstalledApp app)
    {
        foreach (var dispatcher in Dispatchers)
        {
            if (dispatcher.Name == connection && dispatcher.App == app && dispatcher.Context == CallContext.Application)
                return true;
        }

        return false;
    }

    public BinderLink? LinkOf(ServiceDispatcher dispatcher, Name service)
    {
        foreach (var link in Links)
        {
            if (link.Dispatcher == dispatcher && link.Service == service)
                return link;
        }

        return null;
    }

    public void End()
    {
        (Alive, Blocked, Applications) = (false, false, default);
        Queue.Clear();
        Unfinished.Clear();
        Services.Clear();
        Dispatchers.Clear();
        Links.Clear();
    }

    /// <summary>The owning record has transferred <see cref="Alive"/> and <see cref="Blocked"/>.</summary>
    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        if (!Alive)
        {
            End();
            return;
        }

        Applications.Transfer(codec);
        codec.List(Queue);
        codec.List(Unfinished);
        codec.List(Services);
        codec.List(Dispatchers);
        codec.List(Links);
    }
}
