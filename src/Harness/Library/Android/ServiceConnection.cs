namespace ServiceLaunch.Android;

/// <summary>The callbacks of a binding. They run on the main thread of the process that bound.</summary>
public interface IServiceConnection
{
    /// <summary>The service has published its binder. It comes again after each restart.</summary>
    void OnServiceConnected(ComponentName? name, IBinder? service);

    /// <summary>The service's process has died. The binding stays.</summary>
    void OnServiceDisconnected(ComponentName? name);

    /// <summary>The binding will never connect again (API 26 on).</summary>
    void OnBindingDied(ComponentName? name)
    {
    }

    /// <summary>OnBind returned null (API 28 on).</summary>
    void OnNullBinding(ComponentName? name)
    {
    }
}

/// <summary>A connection that keeps the binder it was last given. Use it as it is, or override its callbacks.</summary>
public class ServiceConnection : IServiceConnection
{
    /// <summary>The binder, from <see cref="OnServiceConnected"/> until <see cref="OnServiceDisconnected"/>.</summary>
    public IBinder? Binder { get; private set; }

    /// <inheritdoc/>
    public virtual void OnServiceConnected(ComponentName? name, IBinder? service) => Binder = service;

    /// <inheritdoc/>
    public virtual void OnServiceDisconnected(ComponentName? name) => Binder = null;

    /// <inheritdoc/>
    public virtual void OnBindingDied(ComponentName? name)
    {
    }

    /// <inheritdoc/>
    public virtual void OnNullBinding(ComponentName? name)
    {
    }
}
