using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// What a client is given. In the service's own process it is the very object that OnBind returned; in another it is a proxy, which
/// cannot be cast to that class.
/// </summary>
public interface IBinder
{
    /// <summary>Whether the process that owns it is alive.</summary>
    bool IsBinderAlive { get; }

    /// <summary>The same as <see cref="IsBinderAlive"/>.</summary>
    bool PingBinder();
}

/// <summary>The base of what OnBind returns. Let it implement an interface of your own, as a stub made from AIDL does.</summary>
public class Binder : IBinder
{
    /// <inheritdoc/>
    public bool IsBinderAlive => Owner?.IsAlive ?? true;

    /// <summary>The process that first handed it out.</summary>
    internal HostedProcess? Owner { get; set; }

    /// <inheritdoc/>
    public bool PingBinder() => IsBinderAlive;
}

/// <summary>Stands in for the code that AIDL generates.</summary>
public static class BinderExtensions
{
    /// <summary>
    /// A way to call the binder. Each call runs to its end in the binder's process, or throws <see cref="DeadObjectException"/> if that
    /// is dead. Intents, bundles and arrays cross as copies, binders as proxies, and all else as it is.
    /// </summary>
    /// <typeparam name="T">An interface that the service's <see cref="Binder"/> implements.</typeparam>
    public static T AsInterface<T>(this IBinder binder)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(binder);
        return (T)InterfaceProxy.Of(typeof(T), BinderProxy.TargetOf(binder));
    }
}
