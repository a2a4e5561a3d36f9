using ServiceLaunch.Runtime;
using Intent = Android.Content.Intent;

namespace ServiceLaunch.StandIn;

/// <summary>Hands a broadcast to a <see cref="BroadcastReceiver"/> that the manifest declares.</summary>
internal sealed class ReceiverComponent(BroadcastReceiver receiver) : IComponent
{
    public object Target => receiver;

    public static ComponentClass ClassOf(Type type) =>
        new(type, (host, _) => new ReceiverComponent((BroadcastReceiver)host.CreateAsAndroidDoes(type)));

    public void Call(HostedProcess process, Invocation invocation) =>
        receiver.OnReceive(
            new ReceiverRestrictedContext(Application.Of(process)),
            Intent.Receive(process.Simulation, invocation.Intent)
        );
}
