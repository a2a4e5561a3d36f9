using ServiceLaunch.Android;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// Turns the runtime's callbacks into calls of the user's classes. A manifest's service that has no class does nothing.
/// </summary>
internal sealed class HostedCode(ScriptedCode scripts) : IAppCode
{
    private readonly Dictionary<ProcessRecord, HostedProcess> processes = [];
    private readonly Dictionary<Binder, BinderNode> binders = new(ReferenceEqualityComparer.Instance);

    public Simulation Simulation { get; set; } = null!;

    /// <summary>What the user's code threw in the current step.</summary>
    public Exception? Escaped { get; set; }

    public HostedProcess HostOf(ProcessRecord record) =>
        processes.TryGetValue(record, out var known) ? known : processes[record] = new(Simulation, record);

    public Thrown? Instantiate(ProcessRecord process, ServiceInstance instance) =>
        Simulation.App.ClassOf(instance.Token.Declared.Info.ClassName) is not { } type ? null : Run(process, host =>
            {
                var service = (Service)host.Create(type);
                service.Link = new(Simulation, host, instance);
                instance.Code = service;
            });

    public Thrown? Invoke(ProcessRecord process, Invocation invocation) =>
        invocation switch
        {
            { Instance.Code: Service service } => Run(process, host => Call(host, service, invocation)),
            { Instance: not null } => scripts.Invoke(process, invocation),
            { Dispatcher.Name: { } name } => Run(process, host => Call(host, Simulation.Connections[name], invocation)),
            _ => Run(process, CreateApplication),
        };

    public Thrown? RunPosted(ProcessRecord process, object work) => Run(process, _ => ((PostedWork)work).Action());

    private static void Call(HostedProcess client, IServiceConnection connection, Invocation invocation)
    {
        var name = ComponentName.Of(invocation.Service);
        switch (invocation.Callback)
        {
            case EventKind.OnServiceConnected:
                connection.OnServiceConnected(name, Receive(client, invocation.Binder!));
                break;
            case EventKind.OnServiceDisconnected:
                connection.OnServiceDisconnected(name);
                break;
            case EventKind.OnBindingDied:
                connection.OnBindingDied(name);
                break;
            case EventKind.OnNullBinding:
                connection.OnNullBinding(name);
                break;
        }
    }

    private static IBinder Receive(HostedProcess client, BinderNode node) =>
        BinderProxy.For(
            client,
            (Binder)(node.Target ??= new Binder { Owner = client.Simulation.Code.HostOf(node.Owner) })
        );

    private void CreateApplication(HostedProcess host)
    {
        host.Application = Simulation.App.ApplicationClass is { } type ? (Application)host.Create(type) : new();
        host.Application.Link = host.Link;
        host.Application.OnCreate();
    }

    private void Call(HostedProcess host, Service service, Invocation invocation)
    {
        var intent = Simulation.Parcels.Receive(invocation.Intent);
        switch (invocation.Callback)
        {
            case EventKind.OnCreate:
                service.OnCreate();
                break;
            case EventKind.OnStartCommand:
                var result = service.OnStartCommand(intent, (StartCommandFlags)invocation.Flags, invocation.StartId);
                invocation.StartResult = Enum.IsDefined(result)
                    ? (StartResult)result
                    : throw new IllegalArgumentException($"Unknown service start result: {result}");
                break;
            case EventKind.OnBind:
                invocation.Binder = service.OnBind(intent) is { } binder
                    ? Publish(host, BinderProxy.TargetOf(binder))
                    : null;
                break;
            case EventKind.OnRebind:
                service.OnRebind(intent);
                break;
            case EventKind.OnUnbind:
                invocation.WantsRebind = service.OnUnbind(intent);
                break;
            case EventKind.OnTaskRemoved:
                service.OnTaskRemoved(intent);
                break;
            case EventKind.OnTimeout:
                service.OnTimeout(invocation.StartId);
                break;
            case EventKind.OnDestroy:
                service.OnDestroy();
                break;
        }
    }

    private BinderNode Publish(HostedProcess host, Binder binder)
    {
        // A binder in a static field outlives its process here, as it could not on Android: it passes to the process
        // that returns it.
        if (binder.Owner is not { IsAlive: true } owner || owner.Simulation != Simulation)
            binder.Owner = owner = host;
        return binders.TryGetValue(binder, out var node) && node.Owner == owner.Record
            ? node
            : binders[binder] = new() { Owner = owner.Record, Target = binder };
    }

    private Thrown? Run(ProcessRecord process, Action<HostedProcess> code)
    {
        var host = HostOf(process);
        try
        {
            return host.Enter<Thrown?>(() =>
            {
                code(host);
                return null;
            });
        }
        catch (Exception e)
        {
            Escaped = e;
            return new(e.GetType().Name, e.Message);
        }
    }
}
