using ServiceLaunch.Android;
using Binder = ServiceLaunch.Android.Binder;

namespace ServiceLaunch.Library;

/// <summary>
/// A binder as another process sees it. The name is Android's, so that a failed cast reads as it does in a crash
/// report.
/// </summary>
internal sealed record BinderProxy(Binder Target) : IBinder
{
    public bool IsBinderAlive => Target.IsBinderAlive;

    public static IBinder For(HostedProcess? receiver, Binder binder) =>
        binder.Owner == receiver ? binder : new BinderProxy(binder);

    public static Binder TargetOf(object binder) =>
        binder switch
        {
            Binder local => local,
            BinderProxy proxy => proxy.Target,
            InterfaceProxy proxy => proxy.Target,
            _ => throw new ArgumentException($"{binder.GetType().Name} must derive from Binder.", nameof(binder)),
        };

    public bool PingBinder() => IsBinderAlive;
}
