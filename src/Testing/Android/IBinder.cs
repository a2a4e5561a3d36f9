namespace ServiceLaunch.Android;

/// <summary>
/// What a client is given. In the service's own process it is the very object that OnBind returned; in another it is a
/// proxy, which cannot be cast to that class.
/// </summary>
public interface IBinder
{
    /// <summary>Whether the process that owns it is alive.</summary>
    bool IsBinderAlive { get; }

    /// <summary>The same as <see cref="IsBinderAlive"/>.</summary>
    bool PingBinder();
}
