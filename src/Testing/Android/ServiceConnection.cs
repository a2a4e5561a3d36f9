namespace ServiceLaunch.Android;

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
    public virtual void OnBindingDied(ComponentName? name) { }

    /// <inheritdoc/>
    public virtual void OnNullBinding(ComponentName? name) { }
}
