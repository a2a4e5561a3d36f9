namespace ServiceLaunch.Runtime;

/// <summary>Calls into an app's code, tells the system what came back, and crashes the process if it throws.</summary>
internal sealed class Callbacks(
    ContextImpl context,
    IAppCode code,
    ProcessTable kernel,
    EventLog log,
    Audit audit,
    CallTrace trace
)
{
    public void RunUnfinished(ProcessRecord process)
    {
        var thread = process.Thread;
        while (thread.Unfinished.Count > 0)
        {
            var invocation = thread.Unfinished[0];
            var thrown = Invoke(process, invocation);
            if (thrown is null && thread.Blocked)
            {
                thread.Queue.Insert(0, new Message { Kind = MessageKind.Resume });
                return;
            }

            thread.Unfinished.RemoveAt(0);
            if (thrown is null)
                Returned(process, invocation);
            else
                Failed(process, invocation, thrown);
        }
    }

    /// <summary>
    /// An exception has reached one of ActivityThread's handlers, which offers it to Instrumentation.onException.
    /// </summary>
    public void Escaped(ProcessRecord process, InstalledApp app, Thrown thrown, string whileDoing)
    {
        trace.Leaf("Instrumentation.onException");
        var wrapped = thrown with { Message = $"{whileDoing}: {thrown}" };
        if (app.Info.HandlesExceptions)
            log.Add(
                process,
                new Event(EventKind.ExceptionHandled) { Exception = thrown.Type, Message = wrapped.Message }
            );
        else
            Crash(process, wrapped);
    }

    public void Crash(ProcessRecord process, Thrown thrown)
    {
        using var _ = trace.Call(process, "KillApplicationHandler.uncaughtException");
        log.Add(process, new Event(EventKind.Crash) { Exception = thrown.Type, Message = thrown.Message });
        context.System.HandleApplicationCrash(process);
        kernel.Kill(process, DeathReason.Crash);
    }

    /// <summary>
    /// The system hears that a receiver is done even if it has thrown, and of an Application if the process lives.
    /// </summary>
    private void Finish(ProcessRecord process, Invocation invocation)
    {
        if (invocation.Broadcast is { } broadcast)
            context.System.FinishReceiver(process, broadcast);
        else if (
            invocation.Callback == EventKind.ApplicationCreated
            && process is { AwaitsFinish: true, Thread.Alive: true }
        )
            context.System.FinishAttachApplication(process);
    }

    private void Returned(ProcessRecord process, Invocation invocation)
    {
        Finish(process, invocation);
        if (invocation.Instance is not { } instance || invocation.Callback == EventKind.OnTimeout)
            return;
        if (invocation.Callback == EventKind.OnDestroy)
            ContextImpl.Leak(process, CallContext.Service, instance);
        if (invocation.Callback == EventKind.OnBind)
            context.System.PublishService(instance.Token, invocation.Intent!, invocation.Binder);
        else if (invocation is { Callback: EventKind.OnUnbind, WantsRebind: true })
            context.System.UnbindFinished(instance.Token, invocation.Intent!);
        else
            context.System.ServiceDoneExecuting(invocation);
    }

    private static string MethodOf(EventKind callback) =>
        callback switch
        {
            EventKind.ApplicationCreated => "Application.onCreate",
            EventKind.OnReceive => "BroadcastReceiver.onReceive",
            _ => $"{(callback.IsServiceCallback() ? "Service" : "ServiceConnection")}.{callback.Word()}",
        };

    private Thrown? Invoke(ProcessRecord process, Invocation invocation)
    {
        if (invocation is { Callback: EventKind.OnCreate, Entered: false })
            trace.Leaf("Service.attach");
        using var _ = trace.IsOn ? trace.Call(MethodOf(invocation.Callback)) : default;
        if (!invocation.Entered)
            log.Add(process, Enter(process, invocation));
        invocation.Entered = true;
        return code.Invoke(process, invocation);
    }

    /// <summary>Moves the machines and judges the rules that a callback bears on, and returns its event.</summary>
    private Event Enter(ProcessRecord process, Invocation invocation)
    {
        var (thread, callback) = (process.Thread, invocation.Callback);
        if (callback == EventKind.ApplicationCreated)
        {
            if (thread.Applications.Contains(invocation.App))
                audit.Violations.Add(
                    new(
                        Rule.ApplicationFirst,
                        null,
                        process.Name!,
                        $"{invocation.App.Package} gets a second Application in {process.Name}"
                    )
                );
            thread.Applications.Add(invocation.App);
            audit.Move(process, ProcessTrigger.CreateApplication);
            return new Event(callback) { Package = invocation.App.Package };
        }

        audit.Move(process, ProcessTrigger.RunAppCode);
        if (invocation.Broadcast is { } broadcast)
            return new Event(callback) { Receiver = broadcast.Receiver.Component, Action = broadcast.Intent!.Action };
        if (invocation.Instance is not { Token: var token } instance)
        {
            audit.Move(invocation.Dispatcher!, ConnectionMachine.TriggerOf(callback), invocation.Service);
            return new Event(callback) { Connection = invocation.Dispatcher!.Name, Service = invocation.Service };
        }

        if (!thread.Applications.Contains(invocation.App))
            audit.Break(Rule.ApplicationFirst, token, "runs before its Application");
        audit.Move(token, ServiceMachine.TriggerOf(callback));
        if (callback == EventKind.OnCreate)
            thread.Services.Add(instance);
        if (callback == EventKind.OnDestroy)
            thread.Services.Remove(instance);
        if (callback == EventKind.OnStartCommand && invocation.StartId >= token.OwedStartId)
            token.OwedStartId = 0;
        var entered = new Event(callback)
        {
            Service = token.Name,
            Intent = invocation.Intent,
            Flags = callback == EventKind.OnStartCommand ? invocation.Flags : 0,
            Type = callback == EventKind.OnTimeout ? (ForegroundTypes)invocation.Flags : ForegroundTypes.None,
            StartId = callback == EventKind.OnTaskRemoved ? 0 : invocation.StartId,
        };
        if (instance.History.Observe(entered) is { } broken)
            audit.Violations.Add(Violation.Of(broken.Rule!, token.Causes, broken.Subject, broken.Detail));
        return entered;
    }

    private void Failed(ProcessRecord process, Invocation invocation, Thrown thrown)
    {
        if (invocation.Dispatcher is not null)
        {
            Crash(process, thrown);
            return;
        }

        if (invocation.Broadcast is not null)
            Finish(process, invocation);

        // Android files an instance only once its onCreate has returned.
        if (invocation.Callback == EventKind.OnCreate)
            process.Thread.Services.Remove(invocation.Instance!);
        var service = invocation.Instance?.Token.Declared.Info.ClassName;
        var intent = invocation.Intent?.ToString() ?? "null";
        Escaped(
            process,
            invocation.App,
            thrown,
            invocation.Callback switch
            {
                EventKind.ApplicationCreated => $"Unable to create application {invocation.App.Package}",
                EventKind.OnReceive => $"Unable to start receiver {invocation.Broadcast!.Receiver.Info.ClassName}",
                EventKind.OnCreate => $"Unable to create service {service}",
                EventKind.OnBind or EventKind.OnRebind => $"Unable to bind to service {service} with {intent}",
                EventKind.OnUnbind => $"Unable to unbind to service {service} with {intent}",
                EventKind.OnDestroy => $"Unable to stop service {service}",
                EventKind.OnTimeout => $"Unable to call onTimeout on service {service}",
                _ => $"Unable to start service {service} with {intent}",
            }
        );
        if (invocation.Broadcast is null)
            Finish(process, invocation);
    }
}
