using ServiceLaunch.Model;
using Intent = Android.Content.Intent;

namespace Android.App;

/// <summary>
/// The base of the app's services. An exception that escapes a callback crashes the simulated process.
/// </summary>
public abstract partial class Service : ContextWrapper
{
    public Service()
        : base(null) { }

    protected internal Service(IntPtr javaReference, JniHandleOwnership transfer)
        : base(null) { }

    public Application? Application => Implementation is null ? null : (Application?)ApplicationContext;

    public abstract IBinder? OnBind(Intent? intent);

    public virtual StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        OnStart(intent, startId);
        return StartCommandResult.Sticky;
    }

    public void StopSelf() => Call(new(Op.StopSelf));

    public void StopSelf(int startId) => StopSelfResult(startId);

    public bool StopSelfResult(int startId) => Call(new(Op.StopSelf) { StartId = startId }) is true;

    public void StartForeground(int id, Notification? notification) => EnterForeground(id, notification, null);

    public void StartForeground(int id, Notification notification, ForegroundService foregroundServiceType)
    {
        if (!Link.Simulation.Platform.HasTypeArgument)
            throw new Java.Lang.NoSuchMethodError(
                $"API {Link.Simulation.Platform.Api} has no StartForeground with a type"
            );
        EnterForeground(
            id,
            notification,
            foregroundServiceType == ForegroundService.TypeManifest ? null : (ForegroundTypes)foregroundServiceType
        );
    }

    public void StopForeground(bool removeNotification) => Link.Call(new(Op.StopForeground)).OrThrow();

    /// <summary>ServiceCompat leaves the type out where the device cannot take it.</summary>
    internal void StartForegroundCompat(int id, Notification notification, ForegroundService type)
    {
        if (Link.Simulation.Platform.HasTypeArgument)
            StartForeground(id, notification, type);
        else
            StartForeground(id, notification);
    }

    private void EnterForeground(int id, Notification? notification, ForegroundTypes? types)
    {
        var flaw = id == 0 ? NotificationFlaw.ZeroId : Channels.Of(Link.Simulation).Judge(notification);
        Link.Call(new(Op.StartForeground) { Types = types, Notification = flaw }).OrThrow();
    }

    /// <summary>
    /// On an object that the app made itself with <c>new</c>, stopping does nothing (Service.stopSelf).
    /// </summary>
    private object? Call(Step call) => Implementation is null ? null : Link.Call(call).OrThrow();
}
