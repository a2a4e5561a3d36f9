using ServiceLaunch.Android;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>Hands a broadcast to a <see cref="BroadcastReceiver"/>.</summary>
internal sealed class ReceiverComponent(BroadcastReceiver receiver) : IComponent
{
    public object Target => receiver;

    public static ComponentClass ClassOf(Type type) =>
        new(type, (host, _) => new ReceiverComponent((BroadcastReceiver)host.Create(type)));

    public void Call(HostedProcess process, Invocation invocation) =>
        receiver.OnReceive(
            new RestrictedContext { Link = process.Link },
            Android.Intent.Receive(process.Simulation, invocation.Intent)
        );

    private sealed class RestrictedContext : Context
    {
        public override bool BindService(Android.Intent service, IServiceConnection conn, Bind flags) =>
            throw new ReceiverCallNotAllowedException(
                "BroadcastReceiver components are not allowed to bind to services"
            );
    }
}
