using ServiceLaunch.Model;

namespace Android.Content;

/// <summary>An app's way to the system. A call that Android refuses throws the exception that Android throws.</summary>
public abstract partial class Context : JavaObject
{
    public Context() { }

    protected internal Context(IntPtr javaReference, JniHandleOwnership transfer) { }

    public virtual string? PackageName => Link.Simulation.App.Package;

    public virtual Context? ApplicationContext => Link.Process is { } process ? Application.Of(process) : this;

    public virtual Looper? MainLooper => MainThreadLooper.Of(Link.Process);

    /// <summary>The context that does the work, or null while a component has not been given one.</summary>
    internal virtual Context? Implementation => null;

    internal virtual ContextLink Link =>
        Implementation?.Link
        ?? throw new Java.Lang.NullPointerException(
            $"{GetType().Name} has no base context: the system gives it one after its constructor, "
                + "and only to an object that it has made."
        );

    /// <summary>So that the test's context can be given to code that is written for Android.</summary>
    public static implicit operator Context(ServiceLaunch.Android.Context context) => new ContextImpl(context.Link);

    public virtual ComponentName? StartService(Intent? service) => ComponentName.Of(Call(Op.StartService, service));

    public virtual ComponentName? StartForegroundService(Intent? service) =>
        ComponentName.Of(Call(Op.StartForegroundService, service));

    public virtual bool StopService(Intent? service) => Call(Op.StopService, service) is true;

    public virtual bool BindService(Intent service, IServiceConnection conn, Bind flags)
    {
        RefuseInReceiver("bind to services");

        return Link.MayCall
            && Link.Bind(Intent.Send(Link.Simulation, service), ConnectionComponent.Of(conn), (int)flags).OrThrow()
                is true;
    }

    public virtual void UnbindService(IServiceConnection conn) => Link.Unbind(ConnectionComponent.Of(conn)).OrThrow();

    public virtual void SendBroadcast(Intent? intent) =>
        Broadcasts.Of(Link.Simulation).Send(intent!, BroadcastCause.Plain);

    public virtual void UnregisterReceiver(BroadcastReceiver? receiver) =>
        Broadcasts.Of(Link.Simulation).Unregister(Link, receiver);

    public virtual JavaObject? GetSystemService(string name) => SystemServices.Named(Link, name);

    public JavaObject? GetSystemService(Java.Lang.Class serviceClass) => SystemServices.OfType(Link, serviceClass.Type);

    public virtual ISharedPreferences? GetSharedPreferences(string? name, FileCreationMode mode) =>
        SharedPreferences.Open(Link, name ?? "null");

    /// <summary>The user has granted all that the app asks for.</summary>
    public virtual Permission CheckSelfPermission(string permission)
    {
        if (Link.Simulation.Device.Setup.Apps[0].Permissions.Contains(permission))
            return Permission.Granted;
        Link.Simulation.Assume(
            "permission-denied",
            $"{permission} is denied, since the app does not ask for it. TestApp.UsePermissions grants it."
        );
        return Permission.Denied;
    }

    /// <summary>
    /// The activity is not run, but the call is refused where Android refuses it (ContextImpl.startActivity).
    /// </summary>
    public virtual void StartActivity(Intent? intent)
    {
        if (
            this is not Activity
            && !intent!.Flags.HasFlag(ActivityFlags.NewTask)
            && Link.Simulation.Enforces(BuildVersionCodes.P)
        )
            throw new Android.Util.AndroidRuntimeException(
                "Calling startActivity() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag."
            );
        Stub.DoesNothing("Context.StartActivity");
    }

    internal Intent? Register(
        BroadcastReceiver? receiver,
        IntentFilter? filter,
        Handler? scheduler,
        ReceiverFlags flags
    )
    {
        if (receiver is null)
        {
            Stub.MakesUp("RegisterReceiver for a sticky broadcast");
            return new(filter!.GetAction(0));
        }

        Broadcasts.Of(Link.Simulation).Register(this, receiver, filter!, scheduler, flags);
        return null;
    }

    private void RefuseInReceiver(string what)
    {
        if (this is ReceiverRestrictedContext)
            throw new ReceiverCallNotAllowedException($"BroadcastReceiver components are not allowed to {what}");
    }

    private object? Call(Op op, Intent? intent) =>
        Link.MayCall ? Link.Call(new(op) { Intent = Intent.Send(Link.Simulation, intent) }).OrThrow() : null;
}
