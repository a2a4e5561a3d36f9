using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// The base of what OnBind returns. Let it implement an interface of your own, as a stub made from AIDL does.
/// </summary>
public class Binder : IBinder
{
    /// <inheritdoc/>
    public bool IsBinderAlive => Owner?.IsAlive ?? true;

    /// <summary>The process that first handed it out.</summary>
    internal HostedProcess? Owner { get; set; }

    /// <inheritdoc/>
    public bool PingBinder() => IsBinderAlive;
}
