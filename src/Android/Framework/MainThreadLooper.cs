namespace ServiceLaunch.StandIn;

/// <summary>
/// The looper of a main thread, whose queue is the runtime's. One that the test made, for a connection say, learns its
/// process only when it is used.
/// </summary>
internal sealed class MainThreadLooper(HostedProcess? process) : Looper
{
    internal override SimulatedThread Owner => Process.Main;

    private HostedProcess Process =>
        process ?? HostedProcess.Current ?? Simulation.OfTestThread?.DefaultProcess ?? Running.Process;

    public static MainThreadLooper Of(HostedProcess? process) =>
        process is null
            ? new(null)
            : process.Locals.Find<MainThreadLooper>() ?? process.Locals.Set(new MainThreadLooper(process));

    internal override bool Enqueue(Message message, long delay, bool atFront) =>
        Process.Simulation.Posts.Add(new(Process, message.Dispatch, message), delay, atFront);

    internal override bool Has(Func<Message, bool> matches) =>
        Process.Simulation.Posts.Has(Process, work => work.Sender is Message message && matches(message));

    internal override void Remove(Func<Message, bool> matches) =>
        Process.Simulation.Posts.Remove(Process, work => work.Sender is Message message && matches(message));
}
