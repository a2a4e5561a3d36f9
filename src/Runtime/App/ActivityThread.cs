namespace ServiceLaunch.Runtime;

/// <summary>
/// The main thread of an app: it takes a message off the queue and works out which callbacks that means.
/// </summary>
internal class ActivityThread(
    Platform platform,
    ContextImpl context,
    ConnectionMessages connections,
    Callbacks callbacks,
    IAppCode code,
    Audit audit,
    CallTrace trace
)
{
    public void RunOne(ProcessRecord process)
    {
        var message = process.Thread.Queue.RemoveAt(0);
        using var _ = trace.Call(process, HandlerOf(message.Kind));
        Handle(process, message);
        if (!process.Thread.Blocked)
            callbacks.RunUnfinished(process);
    }

    protected virtual void Handle(ProcessRecord process, Message message)
    {
        switch (message.Kind)
        {
            case MessageKind.Attach:
                Attach(process);
                break;
            case MessageKind.BindApplication:
                trace.Leaf("Instrumentation.<init>");
                MakeApplication(process, process.App);
                break;
            case MessageKind.CreateService:
                CreateService(process, message);
                break;
            case MessageKind.ServiceArgs:
                Deliver(process, message, message.TaskRemoved ? EventKind.OnTaskRemoved : EventKind.OnStartCommand);
                break;
            case MessageKind.BindService:
                Deliver(process, message, message.Rebind ? EventKind.OnRebind : EventKind.OnBind);
                break;
            case MessageKind.UnbindService:
                Deliver(process, message, EventKind.OnUnbind);
                break;
            case MessageKind.StopService:
                Deliver(process, message, EventKind.OnDestroy);
                break;
            case MessageKind.TimeoutService:
                if (
                    process.Thread.InstanceOf(message.Token) is not null
                    && context.System.ShouldServiceTimeOut(message.Token!)
                )
                    Deliver(process, message, EventKind.OnTimeout);
                break;
            case MessageKind.TimeoutServiceForType:
                if (
                    process.Thread.InstanceOf(message.Token) is not null
                    && context.System.HasServiceTimeLimitExceeded(message.Token!)
                )
                    Deliver(process, message, EventKind.OnTimeout);
                break;
            case MessageKind.Receiver:
                Receive(process, message.Broadcast!);
                break;
            case MessageKind.ScheduleCrash:
                callbacks.Crash(process, OrderedCrash.Of(message, process, platform));
                break;
            case MessageKind.Connected:
                connections.Connected(process, message);
                break;
            case MessageKind.Death:
                connections.Death(process, message);
                break;
            case MessageKind.CleanUpContext:
                connections.CleanUpContext(process, message.Dispatcher!);
                break;
            case MessageKind.Runnable:
                if (code.RunPosted(process, message.Work!) is { } thrown)
                    callbacks.Crash(process, thrown);
                break;
        }
    }

    private void MakeApplication(ProcessRecord process, InstalledApp app)
    {
        if (process.Thread.Applications.Contains(app))
            return;
        trace.Leaf("LoadedApk.makeApplication");
        process.Thread.Unfinished.Add(new Invocation { Callback = EventKind.ApplicationCreated, App = app });
    }

    private static string HandlerOf(MessageKind message) =>
        message switch
        {
            MessageKind.Attach => "ActivityThread.main",
            MessageKind.BindApplication => "ActivityThread.handleBindApplication",
            MessageKind.CreateService => "ActivityThread.handleCreateService",
            MessageKind.ServiceArgs => "ActivityThread.handleServiceArgs",
            MessageKind.BindService => "ActivityThread.handleBindService",
            MessageKind.UnbindService => "ActivityThread.handleUnbindService",
            MessageKind.StopService => "ActivityThread.handleStopService",
            MessageKind.Receiver => "ActivityThread.handleReceiver",
            MessageKind.TimeoutServiceForType => "ActivityThread.handleTimeoutServiceForType",
            MessageKind.TimeoutService => "ActivityThread.handleTimeoutService",
            MessageKind.Connected or MessageKind.Death => "RunConnection.run",
            MessageKind.CleanUpContext => "ContextImpl.performFinalCleanup",
            _ => "Handler.dispatchMessage",
        };

    /// <summary>A message for a token that this process has no instance of is ignored.</summary>
    private static void Deliver(ProcessRecord process, Message message, EventKind callback)
    {
        if (process.Thread.InstanceOf(message.Token) is not { } instance)
            return;
        process.Thread.Unfinished.Add(
            new Invocation
            {
                Callback = callback,
                App = instance.Token.Declared.App,
                Instance = instance,
                Intent = message.Intent,
                Flags = message.Flags,
                StartId = message.StartId,
            }
        );
    }

    private void Attach(ProcessRecord process)
    {
        trace.Leaf("Looper.prepareMainLooper");
        using var _ = trace.Call("ActivityThread.attach");
        context.ConnectToSystem();
        context.System.AttachApplication(process);
    }

    private void Receive(ProcessRecord process, BroadcastRecord broadcast)
    {
        MakeApplication(process, broadcast.Receiver.App);
        process.Thread.Unfinished.Add(
            new Invocation
            {
                Callback = EventKind.OnReceive,
                App = broadcast.Receiver.App,
                Broadcast = broadcast,
                Intent = broadcast.Intent,
            }
        );
    }

    private void CreateService(ProcessRecord process, Message message)
    {
        var (thread, app) = (process.Thread, message.Token!.Declared.App);
        if (!thread.Applications.Contains(app) && platform.MakesApplicationBeforeService)
        {
            MakeApplication(process, app);
            callbacks.RunUnfinished(process);

            // An Application that blocks has put its resumption first in the queue.
            if (thread.Unfinished.Count > 0)
                thread.Queue.Insert(1, message);
            if (thread.Unfinished.Count > 0 || !thread.Alive)
                return;
        }

        Instantiate(process, message.Token);
    }

    private void Instantiate(ProcessRecord process, ServiceRecord token)
    {
        var (instance, app) = (new ServiceInstance { Token = token }, token.Declared.App);
        foreach (var other in process.Thread.Services)
        {
            other.Replaced |= other.Token == token;
            if (other.Token != token && other.Token.Declared == token.Declared)
                audit.Break(Rule.CreateFirst, other.Token, "is created again while it is running");
        }

        trace.Leaf("Class.newInstance");
        var thrown = code.Instantiate(process, instance);
        if (thrown is not null)
            callbacks.Escaped(
                process,
                app,
                thrown,
                $"Unable to {(platform.MakesApplicationBeforeService ? "create" : "instantiate")} service {token.Declared.Info.ClassName}"
            );
        if (!process.Thread.Alive)
            return;
        trace.Leaf("ContextImpl.createAppContext");
        MakeApplication(process, app);
        if (thrown is not null && !platform.MakesApplicationBeforeService)
        {
            // The app has swallowed the failure, and Android goes on to attach a service that is null.
            callbacks.RunUnfinished(process);
            if (process.Thread.Alive)
                callbacks.Escaped(
                    process,
                    app,
                    new("NullPointerException", "Attempt to invoke Service.attach on a null object reference"),
                    $"Unable to create service {token.Declared.Info.ClassName}"
                );
        }

        if (thrown is null)
            process.Thread.Unfinished.Add(
                new Invocation
                {
                    Callback = EventKind.OnCreate,
                    App = app,
                    Instance = instance,
                }
            );
    }
}
