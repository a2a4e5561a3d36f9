using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// Turns the runtime's callbacks into calls of the user's classes. A manifest's service that has no class does nothing.
/// </summary>
internal sealed class HostedCode(ScriptedCode scripts) : IAppCode
{
    private readonly Dictionary<ProcessRecord, HostedProcess> processes = [];

    public Simulation Simulation { get; set; } = null!;

    /// <summary>What the user's code threw in the current step.</summary>
    public Exception? Escaped { get; set; }

    /// <summary>Whether a callback of one of the user's services or receivers has run.</summary>
    public bool HasRun { get; private set; }

    public HostedProcess HostOf(ProcessRecord record) =>
        processes.TryGetValue(record, out var known) ? known : processes[record] = new(Simulation, record);

    public Thrown? Instantiate(ProcessRecord process, ServiceInstance instance)
    {
        if (!Simulation.App.Classes.TryGetValue(instance.Token.Declared.Info.ClassName, out var code))
            return null;
        var host = HostOf(process);
        HasRun = true;
        return Report(host.Main.RunWithoutPause(() => instance.Code = code.Create(host, instance)));
    }

    public Thrown? Invoke(ProcessRecord process, Invocation invocation)
    {
        if (invocation.Instance is { Code: null })
            return scripts.Invoke(process, invocation);
        var host = HostOf(process);
        if (host.Main.IsPaused)
            return process.Thread.Blocked ? null : Report(host.Main.Resume());
        if (invocation.Broadcast is { } broadcast)
            return Receive(host, broadcast.Receiver.Info, invocation);
        var component = invocation.Dispatcher is { Name: { } name }
            ? Simulation.Connections[name]
            : (IComponent?)invocation.Instance?.Code;
        if (component is not null)
            return Report(host.Main.Run(invocation.Callback, () => component.Call(host, invocation)));
        return Simulation.App.CreateApplication is { } create
            ? Report(host.Main.Run(invocation.Callback, () => create(host)))
            : null;
    }

    public Thrown? RunPosted(ProcessRecord process, object work)
    {
        if (work is Func<Exception?> offMainThread)
            return Report(offMainThread());
        var main = HostOf(process).Main;
        var thrown = main.IsPaused ? main.Resume() : main.Run(null, ((PostedWork)work).Action);

        // The runtime comes back to a callback that has paused, but not to posted work.
        if (main.IsPaused)
            process.Thread.Queue.Insert(0, new Message { Kind = MessageKind.Runnable, Work = main });
        return Report(thrown);
    }

    private Thrown? Receive(HostedProcess host, ReceiverInfo receiver, Invocation invocation)
    {
        if (!Simulation.App.Classes.TryGetValue(receiver.ClassName, out var code))
            return null;
        HasRun = true;
        return Report(host.Main.Run(invocation.Callback, () => code.Create(host, null).Call(host, invocation)));
    }

    private Thrown? Report(Exception? thrown)
    {
        if (thrown is null)
            return null;
        Escaped = thrown;
        return new(thrown.GetType().Name, thrown.Message);
    }
}
