namespace ServiceLaunch.Runtime;

/// <summary>Apps whose callbacks do what their declarations and scripts say.</summary>
internal sealed class ScriptedCode(ContextImpl context, ScriptCounters counters, DeviceOptions options) : IAppCode
{
    public Thrown? Instantiate(ProcessRecord process, ServiceInstance instance) =>
        instance.Token.Declared.Info is { Instantiable: false } info
            ? new("ClassNotFoundException", $"Didn't find class \"{info.ClassName}\"")
            : null;

    public Thrown? Invoke(ProcessRecord process, Invocation invocation)
    {
        var info = invocation.Instance?.Token.Declared.Info;
        var script = info?.Script
            ?? invocation.Broadcast?.Receiver.Info.Script
            ?? (
                invocation.Dispatcher is { } dispatcher
                    ? invocation.App.Info.Connections.GetValueOrDefault(dispatcher.Name!)
                    : invocation.App.Info.Script
            );
        if (
            script is not null
            && !ReferenceEquals(script, Script.Empty)
            && script.Calls.TryGetValue(invocation.Callback, out var calls)
        )
        {
            while (invocation.ResumeAt < calls.Count && !process.Thread.Blocked)
            {
                if (Make(process, invocation, calls[invocation.ResumeAt++]) is { } thrown)
                    return thrown;
            }
        }

        if (info is null)
            return null;
        (invocation.StartResult, invocation.WantsRebind) = (info.StartResult, info.Rebind);
        if (invocation.Callback == EventKind.OnBind && !info.NullBinder)
            invocation.Binder = invocation.Instance!.Binder ??= new BinderNode { Owner = process };
        return null;
    }

    public Thrown? RunPosted(ProcessRecord process, object work) =>
        throw new InvalidOperationException("A script posts nothing.");

    private Thrown? Make(ProcessRecord process, Invocation invocation, Step call)
    {
        if (call.IfNullIntent && invocation is not { Callback: EventKind.OnStartCommand, Intent: null })
            return null;
        if (call.IfAction is not null && call.IfAction != invocation.Intent?.Action)
            return null;
        if (!counters.Take(call))
            return null;
        options.OnScriptedCall?.Invoke(call);
        if (call.OwnStartId && invocation.Callback is EventKind.OnStartCommand or EventKind.OnTimeout)
            call = call with { StartId = invocation.StartId };

        // A connection's callbacks use the context that it was bound on, unless they name another.
        var caller =
            invocation.Dispatcher is { Leaked: false } bound
            && call is { Context: CallContext.Application, NamesContext: false }
                ? new Caller(process, bound.App, bound.Owner, bound.Context)
                : new Caller(
                    process,
                    invocation.App,
                    invocation.Instance,
                    call.Context,
                    IsReceiver: invocation.Broadcast is not null
                );
        var thrown = context.Call(caller, call).Thrown;
        return call is { Catches: true, Op: not Op.Throw } ? null : thrown;
    }
}
