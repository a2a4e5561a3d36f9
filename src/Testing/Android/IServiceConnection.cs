namespace ServiceLaunch.Android;

/// <summary>The callbacks of a binding. They run on the main thread of the process that bound.</summary>
public interface IServiceConnection
{
    /// <summary>The service has published its binder. It comes again after each restart.</summary>
    void OnServiceConnected(ComponentName? name, IBinder? service);

    /// <summary>The service's process has died. The binding stays.</summary>
    void OnServiceDisconnected(ComponentName? name);

    /// <summary>The binding will never connect again (API 26 on).</summary>
    void OnBindingDied(ComponentName? name) { }

    /// <summary>OnBind returned null (API 28 on).</summary>
    void OnNullBinding(ComponentName? name) { }
}
