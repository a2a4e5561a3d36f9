namespace ServiceLaunch;

/// <summary>Lets a <see cref="TestDevice"/> take the types of .NET for Android.</summary>
public static class AndroidDeviceExtensions
{
    /// <inheritdoc cref="TestDevice.Find"/>
    public static T? Find<T>(this TestDevice device)
        where T : Service => device.FindInstance<T>();

    /// <inheritdoc cref="TestDevice.IsForeground{T}"/>
    public static bool IsForeground<T>(this TestDevice device)
        where T : Service => device.IsForeground(typeof(T));

    /// <inheritdoc cref="TestDevice.Broadcast{T}"/>
    public static void Broadcast<T>(this TestDevice device, WakeUp cause = WakeUp.Plain, string? action = null)
        where T : BroadcastReceiver => device.Broadcast(typeof(T), cause, action);

    /// <summary>
    /// The system sends a broadcast to each receiver that takes it, whether declared or registered by code.
    /// </summary>
    public static void Broadcast(this TestDevice device, Intent intent, WakeUp cause = WakeUp.Plain)
    {
        device.Yield();
        foreach (
            var step in Broadcasts
                .Of(device.Simulation)
                .Deliver(intent, (Model.BroadcastCause)cause, isFromSystem: true)
        )
            device.Simulation.StepScheduler.TakeIfPossible(step);
    }

    /// <summary>Starts a service from <see cref="TestDevice.Context"/>.</summary>
    public static ComponentName? StartService(this Android.Context context, Intent service) =>
        ((Context)context).StartService(service);

    /// <summary>Starts a foreground service from <see cref="TestDevice.Context"/>.</summary>
    public static ComponentName? StartForegroundService(this Android.Context context, Intent service) =>
        ((Context)context).StartForegroundService(service);

    /// <summary>Stops a service from <see cref="TestDevice.Context"/>.</summary>
    public static bool StopService(this Android.Context context, Intent service) =>
        ((Context)context).StopService(service);

    /// <summary>Binds from <see cref="TestDevice.Context"/>.</summary>
    public static bool BindService(this Android.Context context, Intent service, IServiceConnection conn, Bind flags) =>
        ((Context)context).BindService(service, conn, flags);

    /// <summary>Unbinds from <see cref="TestDevice.Context"/>.</summary>
    public static void UnbindService(this Android.Context context, IServiceConnection conn) =>
        ((Context)context).UnbindService(conn);
}
