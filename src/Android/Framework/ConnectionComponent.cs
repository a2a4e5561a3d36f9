using ServiceLaunch.Model;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.StandIn;

/// <summary>Hands the runtime's callbacks to an <see cref="IServiceConnection"/>.</summary>
internal sealed class ConnectionComponent(IServiceConnection connection) : IComponent
{
    public object Target => connection;

    public static ConnectionComponent? Of(IServiceConnection? connection) =>
        connection is null ? null : new(connection);

    public void Call(HostedProcess process, Invocation invocation)
    {
        var name = ComponentName.Of(invocation.Service);
        switch (invocation.Callback)
        {
            case EventKind.OnServiceConnected:
                var node = invocation.Binder!;
                var binder = node.Target as Binder ?? new() { Owner = process.Simulation.Code.HostOf(node.Owner) };
                connection.OnServiceConnected(name, BinderProxy.For(binder));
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
}
