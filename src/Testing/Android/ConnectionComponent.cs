using ServiceLaunch.Android;
using ServiceLaunch.Runtime;
using Binder = ServiceLaunch.Android.Binder;

namespace ServiceLaunch.Library;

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
                var binder = (node.Target ??= Blank(process, node)) as Binder ?? Blank(process, node);
                connection.OnServiceConnected(name, BinderProxy.For(process, binder));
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

    /// <summary>The binder of a service that has no class, or one that is written against another API.</summary>
    private static Binder Blank(HostedProcess client, BinderNode node) =>
        new() { Owner = client.Simulation.Code.HostOf(node.Owner) };
}
