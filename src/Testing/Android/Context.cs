using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>An app's way to the system. A call that Android refuses throws the exception that Android throws.</summary>
public abstract class Context
{
    /// <summary>The app's package.</summary>
    public virtual string PackageName => Link.Simulation.App.Package;

    /// <summary>
    /// The process's <see cref="Application"/>. A connection that is bound on it outlives the service that bound it.
    /// </summary>
    public virtual Context ApplicationContext => (Link.Process is { } process ? Application.Of(process) : null) ?? this;

    /// <summary>The main thread of this context's process.</summary>
    public virtual Looper MainLooper => new(Link);

    internal ContextLink Link
    {
        get =>
            field
            ?? throw new InvalidOperationException(
                $"{GetType().Name} has no context yet. The system makes it, and gives it one before OnCreate."
            );
        set;
    }

    /// <summary>Starts a service. Returns its name, or null if there is no such service.</summary>
    public virtual ComponentName? StartService(Intent? service) =>
        ComponentName.Of(Call(Op.StartService, service) as Name);

    /// <summary>
    /// Starts a service that must then call <see cref="Service.StartForeground(int, Notification)"/>. It exists from
    /// API 26 on.
    /// </summary>
    public virtual ComponentName? StartForegroundService(Intent? service) =>
        ComponentName.Of(Call(Op.StartForegroundService, service) as Name);

    /// <summary>Stops a service, however often it was started. Returns whether the system had a record of it.</summary>
    public virtual bool StopService(Intent? name) => Call(Op.StopService, name) is true;

    /// <summary>
    /// Binds to a service. Returns false if there is no such service; the connection must be unbound even then.
    /// </summary>
    public virtual bool BindService(Intent service, IServiceConnection conn, Bind flags)
    {
        if (!Link.MayCall)
            return false;

        return Link.Bind(Intent.Send(Link.Simulation, service), ConnectionComponent.Of(conn), (int)flags).OrThrow()
            is true;
    }

    /// <summary>Ends each binding of a connection that was bound on this context.</summary>
    public virtual void UnbindService(IServiceConnection conn) => Link.Unbind(ConnectionComponent.Of(conn)).OrThrow();

    private object? Call(Op op, Intent? intent) =>
        Link.MayCall ? Link.Call(new(op) { Intent = Intent.Send(Link.Simulation, intent) }).OrThrow() : null;
}
