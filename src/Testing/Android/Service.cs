namespace ServiceLaunch.Android;

/// <summary>
/// The base of your services. The constructor's parameters come from <see cref="TestApp.Services"/>. An exception that
/// escapes a callback crashes the simulated process.
/// </summary>
public abstract class Service : Context
{
    /// <summary>The system attaches the context later, so a constructor cannot use it.</summary>
    protected Service() { }

    /// <summary>The Application of this process.</summary>
    public Application Application => Application.Of(Link.Process!)!;

    /// <summary>The first callback of an instance.</summary>
    public virtual void OnCreate() { }

    /// <summary>
    /// Delivers a start. The intent is null when a sticky service is restarted with no start waiting.
    /// </summary>
    public virtual StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId) =>
        StartCommandResult.Sticky;

    /// <summary>Returns the binder for all clients that bind with this intent, or null.</summary>
    public abstract IBinder? OnBind(Intent? intent);

    /// <summary>
    /// The last client of this intent has gone. Return true to get <see cref="OnRebind"/> when another comes.
    /// </summary>
    public virtual bool OnUnbind(Intent? intent) => false;

    /// <summary>A client has come after <see cref="OnUnbind"/> returned true.</summary>
    public virtual void OnRebind(Intent? intent) { }

    /// <summary>The user has removed the app's task.</summary>
    public virtual void OnTaskRemoved(Intent? rootIntent) { }

    /// <summary>A short service has had its time and must stop (API 34).</summary>
    public virtual void OnTimeout(int startId) { }

    /// <summary>
    /// From API 35: a short service has had its time, or a type such as dataSync its six hours. The service must stop.
    /// </summary>
    public virtual void OnTimeout(int startId, ForegroundService fgsType) { }

    /// <summary>The last callback of an instance. A process that dies gets none.</summary>
    public virtual void OnDestroy() { }

    /// <summary>Stops the service, and drops any start that has not been delivered yet.</summary>
    public void StopSelf() => Link.Call(new(Op.StopSelf)).OrThrow();

    /// <summary>Stops the service unless there has been a later start.</summary>
    public void StopSelf(int startId) => StopSelfResult(startId);

    /// <summary>Stops the service unless there has been a later start, and returns whether it did.</summary>
    public bool StopSelfResult(int startId) => Link.Call(new(Op.StopSelf) { StartId = startId }).OrThrow() is true;

    /// <summary>
    /// Enters the foreground with the types that the service declares. As on Android, an id of 0 leaves it instead.
    /// </summary>
    public void StartForeground(int id, Notification? notification) => EnterForeground(id, notification, null);

    /// <summary>
    /// Enters the foreground with some of the types that the service declares. Below API 29 there are none.
    /// </summary>
    public void StartForeground(int id, Notification notification, ForegroundService foregroundServiceType)
    {
        var isStated =
            foregroundServiceType != ForegroundService.TypeManifest && Link.Simulation.Platform.HasTypeArgument;
        EnterForeground(id, notification, isStated ? (ForegroundTypes)foregroundServiceType : null);
    }

    /// <summary>Leaves the foreground. Notifications are not simulated, so the argument changes nothing.</summary>
    public void StopForeground(bool removeNotification) =>
        StopForeground(removeNotification ? StopForegroundFlags.Remove : StopForegroundFlags.Detach);

    /// <inheritdoc cref="StopForeground(bool)"/>
    public void StopForeground(StopForegroundFlags notificationBehavior) => Link.Call(new(Op.StopForeground)).OrThrow();

    private void EnterForeground(int id, Notification? notification, ForegroundTypes? types)
    {
        if (id != 0 && notification is null)
            throw new IllegalArgumentException("null notification");
        Link.Call(id == 0 ? new(Op.StopForeground) : new(Op.StartForeground) { Types = types }).OrThrow();
    }
}
