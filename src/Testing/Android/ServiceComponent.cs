using ServiceLaunch.Android;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>Hands the runtime's callbacks to a <see cref="Service"/>.</summary>
internal sealed class ServiceComponent(Service service) : IComponent
{
    public object Target => service;

    public static ComponentClass ClassOf(Type type) => new(type, (host, instance) =>
        {
            var service = (Service)host.Create(type);
            service.Link = new(host.Simulation, host, instance);
            return new ServiceComponent(service);
        });

    public void Call(HostedProcess process, Invocation invocation)
    {
        var intent = Android.Intent.Receive(process.Simulation, invocation.Intent);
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
                    ? BinderProxy.TargetOf(binder).Publish(process)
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
                if (invocation.IsOfShortService())
                    service.OnTimeout(invocation.StartId);
                if (invocation.TimedOutType(process.Simulation.Platform) is { } type)
                    service.OnTimeout(invocation.StartId, (ForegroundService)type);
                break;
            case EventKind.OnDestroy:
                service.OnDestroy();
                break;
        }
    }
}
