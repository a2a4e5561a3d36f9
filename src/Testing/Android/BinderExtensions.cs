using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>Stands in for the code that AIDL generates.</summary>
public static class BinderExtensions
{
    /// <summary>
    /// A way to call the binder. Each call runs to its end in the binder's process, or throws
    /// <see cref="DeadObjectException"/> if that is dead. Intents, bundles and arrays cross as copies, binders as
    /// proxies, and all else as it is.
    /// </summary>
    /// <typeparam name="T">An interface that the service's <see cref="Binder"/> implements.</typeparam>
    public static T AsInterface<T>(this IBinder binder)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(binder);
        return (T)InterfaceProxy.Of(typeof(T), BinderProxy.TargetOf(binder));
    }
}
