using ServiceLaunch.Library;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Android;

/// <summary>
/// The base of what OnBind returns. Let it implement an interface of your own, as a stub made from AIDL does.
/// </summary>
public class Binder : IBinder
{
    private BinderNode? node;

    /// <inheritdoc/>
    public bool IsBinderAlive => Owner?.IsAlive ?? true;

    /// <summary>The process that first handed it out.</summary>
    internal HostedProcess? Owner { get; set; }

    /// <inheritdoc/>
    public bool PingBinder() => IsBinderAlive;

    /// <summary>What the runtime knows it by, once a service has returned it.</summary>
    internal BinderNode Publish(HostedProcess host)
    {
        // A binder in a static field outlives its process here, as it could not on Android: it passes to the process
        // that returns it.
        if (Owner is not { IsAlive: true } || Owner.Simulation != host.Simulation)
            Owner = host;
        return node?.Owner == Owner.Record ? node : node = new() { Owner = Owner.Record, Target = this };
    }
}
