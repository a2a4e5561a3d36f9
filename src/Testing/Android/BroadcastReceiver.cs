namespace ServiceLaunch.Android;

/// <summary>
/// The base of your receivers. Each broadcast gets a new object, whose constructor is injected as a service's is.
/// </summary>
public abstract class BroadcastReceiver
{
    /// <summary>Runs on the main thread. The context can start and stop services, but not bind.</summary>
    public abstract void OnReceive(Context? context, Intent? intent);
}
