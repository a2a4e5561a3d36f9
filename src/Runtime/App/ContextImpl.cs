namespace ServiceLaunch.Runtime;

/// <summary>
/// The app's side of each call: its own checks, the binder call, and turning the answer into a value or an exception.
/// </summary>
internal sealed class ContextImpl(
    Platform platform,
    ServiceManager serviceManager,
    Clock clock,
    EventLog log,
    Audit audit,
    CallTrace trace
)
{
    public ActivityManagerService System
    {
        get => field ??= FindSystem();
        private set;
    }

    /// <summary>A new process looks the activity manager up by name, once.</summary>
    public void ConnectToSystem() => System = FindSystem();

    /// <summary>Makes a call and reports how it ended.</summary>
    public Outcome Call(Caller caller, Step call)
    {
        audit.Move(caller.Process, ProcessTrigger.RunAppCode);
        if (call.Op == Op.Throw)
            return new Thrown("RuntimeException", "thrown by the app");
        if (call.Op == Op.Block)
        {
            Block(caller.Process, call.Ms);
            return default;
        }

        var outcome = Dispatch(caller, call);
        log.Add(
            caller.Process,
            outcome.Thrown is { } thrown
                ? new Event(EventKind.Threw)
                {
                    Call = call.Op,
                    Exception = thrown.Type,
                    Message = thrown.Message,
                }
                : new Event(EventKind.Returned) { Call = call.Op, Value = outcome.Value }
        );
        return outcome;
    }

    /// <summary>Unbinds a connection, which from now on ignores what is still queued for it.</summary>
    public void Release(ProcessRecord client, ServiceDispatcher dispatcher)
    {
        var links = client.Thread.Links;
        client.Thread.Dispatchers.Remove(dispatcher);
        for (var i = links.Count - 1; i >= 0; i--)
        {
            if (links[i].Dispatcher == dispatcher)
                links.RemoveAt(i);
        }

        var due = client.Thread.Unfinished;
        for (var i = due.Count - 1; i >= 0; i--)
        {
            if (
                due[i].Dispatcher == dispatcher
                && !due[i].Entered
                && !audit.Strikes(Defect.CallbackAfterUnbind, ref dispatcher.Causes)
            )
                due.RemoveAt(i);
        }

        audit.Move(dispatcher, ConnectionTrigger.Unbind);
        System.UnbindService(client, dispatcher);
    }

    /// <summary>Queues the clean-up of each connection that a destroyed context still has.</summary>
    public static List<ServiceDispatcher>? Leak(ProcessRecord process, CallContext context, ServiceInstance? owner)
    {
        List<ServiceDispatcher>? leaked = null;
        foreach (var dispatcher in process.Thread.Dispatchers)
        {
            if (dispatcher.Leaked || dispatcher.Context != context || dispatcher.Owner != owner)
                continue;
            dispatcher.Leaked = true;
            process.Thread.Queue.Add(new Message { Kind = MessageKind.CleanUpContext, Dispatcher = dispatcher });
            (leaked ??= []).Add(dispatcher);
        }

        return leaked;
    }

    private static ServiceDispatcher? FindDispatcher(Caller caller, Name connection)
    {
        foreach (var dispatcher in caller.Process.Thread.Dispatchers)
        {
            var onThisContext =
                dispatcher.App == caller.App
                && dispatcher.Context == caller.Context
                && (caller.Context != CallContext.Service || dispatcher.Owner == caller.Instance);
            if (dispatcher.Name == connection && onThisContext && !dispatcher.Leaked)
                return dispatcher;
        }

        return null;
    }

    private ActivityManagerService FindSystem() =>
        (ActivityManagerService)serviceManager.Find(ServiceManager.Activity)!;

    private Outcome Dispatch(Caller caller, Step call)
    {
        using var _ = trace.Call(
            caller.Process,
            call.Op switch
            {
                Op.StartService => "ContextWrapper.startService",
                Op.StartForegroundService => "ContextWrapper.startForegroundService",
                Op.StopService => "ContextWrapper.stopService",
                Op.BindService => "ContextWrapper.bindService",
                Op.UnbindService => "ContextWrapper.unbindService",
                Op.StopSelf => "Service.stopSelfResult",
                Op.StartForeground => "Service.startForeground",
                Op.StopForeground => "Service.stopForeground",
                _ => "ActivityThread.handleDestroyActivity",
            }
        );
        switch (call.Op)
        {
            case Op.StartService or Op.StartForegroundService:
                return Start(caller, call.Intent!, call.Op == Op.StartForegroundService);
            case Op.StopService:
                return Stop(caller, call.Intent!);
            case Op.BindService when caller.IsReceiver:
                return new Thrown(
                    "ReceiverCallNotAllowedException",
                    "BroadcastReceiver components are not allowed to bind to services"
                );
            case Op.BindService or Op.UnbindService when call.Connection is null:
                return Thrown.IllegalArgument("connection is null");
            case Op.BindService:
                return Bind(caller, call);
            case Op.UnbindService:
                return Unbind(caller, call.Connection!);
            case Op.StopSelf:
                return System.StopServiceToken(caller.Instance!.Token, call.StartId ?? -1);
            case Op.StartForeground or Op.StopForeground:
                return System.SetServiceForeground(caller.Process, caller.Instance!.Token, call);
            default:
                System.ActivityDestroyed(caller.Process, Leak(caller.Process, CallContext.Activity, null) ?? []);
                return default;
        }
    }

    private Outcome Start(Caller caller, Intent intent, bool foreground)
    {
        using var _ = trace.Call("ContextImpl.startServiceCommon");
        if (Validate(caller, intent) is { } invalid)
            return invalid;
        var reply = System.StartService(caller.Process, intent, foreground);
        return reply.Refusal switch
        {
            StartRefusal.Denied => Thrown.Security(
                $"Not allowed to start service {intent} without permission {reply.Why}"
            ),
            StartRefusal.CannotBringUp => Thrown.Security($"Unable to start service {intent}: {reply.Why}"),
            StartRefusal.InBackground => new Thrown(
                platform.BackgroundStartException,
                $"Not allowed to start service {intent}: {reply.Why}"
            ),
            _ => new Outcome(reply.Service, reply.Thrown),
        };
    }

    private Outcome Stop(Caller caller, Intent intent)
    {
        using var _ = trace.Call("ContextImpl.stopServiceCommon");
        if (Validate(caller, intent) is { } invalid)
            return invalid;
        var (answer, thrown) = System.StopService(caller.Process, intent);
        if (answer < 0)
            thrown = Thrown.Security($"Not allowed to stop service {intent}");
        return thrown is null ? answer > 0 : thrown;
    }

    private Outcome Bind(Caller caller, Step call)
    {
        using var _ = trace.Call("ContextImpl.bindServiceCommon");
        trace.Leaf("LoadedApk.getServiceDispatcher");

        // The connection is registered first, so even a bind that fails can be unbound.
        if (FindDispatcher(caller, call.Connection!) is not { } dispatcher)
        {
            var owner = caller.Context == CallContext.Service ? caller.Instance : null;
            caller.Process.Thread.Dispatchers.Add(
                dispatcher = new ServiceDispatcher
                {
                    Name = call.Connection,
                    App = caller.App,
                    Context = caller.Context,
                    Owner = owner,
                }
            );
        }

        audit.Move(dispatcher, ConnectionTrigger.Bind);
        if (Validate(caller, call.Intent!) is { } invalid)
            return invalid;
        var (answer, thrown) = System.BindService(caller.Process, call.Intent!, dispatcher, call.Flags);
        if (answer < 0)
            thrown = Thrown.Security($"Not allowed to bind to service {call.Intent}");
        return thrown is null ? answer > 0 : thrown;
    }

    private Outcome Unbind(Caller caller, Name connection)
    {
        using var _ = trace.Call("ContextImpl.unbindService");
        if (FindDispatcher(caller, connection) is not { } dispatcher)
            return Thrown.IllegalArgument($"Service not registered: {connection}");
        Release(caller.Process, dispatcher);
        return default;
    }

    private Thrown? Validate(Caller caller, Intent intent)
    {
        trace.Leaf("ContextImpl.validateServiceIntent");
        if (
            intent is { Component: null, Package: null }
            && platform.Applies(TargetSdk.ExplicitIntents, caller.App.Info.TargetSdk)
        )
            return Thrown.IllegalArgument($"Service Intent must be explicit: {intent}");

        // Intent.prepareToLeaveProcess forbids file descriptors, so the system's own check is never reached.
        if (intent.HasFileDescriptors)
            return new("RuntimeException", "Not allowed to write file descriptors here");

        // RemoteException.rethrowFromSystemServer wraps the checked exception.
        return intent.Bytes > Intent.MaxBytes
            ? new("RuntimeException", $"android.os.TransactionTooLargeException: data parcel size {intent.Bytes} bytes")
            : null;
    }

    private void Block(ProcessRecord process, long ms)
    {
        if (ms == 0)
            return;
        var busyUntil = clock
            .Timers.FirstOrDefault(timer => timer.Kind == TimerKind.Unblock && timer.Subject == process)
            ?.Due
            ?? clock.Now;
        clock.Cancel(TimerKind.Unblock, process);
        clock.PostAt(busyUntil + ms, TimerKind.Unblock, process);
        process.Thread.Blocked = true;
    }
}
