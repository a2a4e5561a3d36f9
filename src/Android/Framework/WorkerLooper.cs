namespace ServiceLaunch.StandIn;

/// <summary>The looper of a thread other than the main one.</summary>
internal sealed class WorkerLooper(SimulatedThread owner) : Looper
{
    private readonly List<Message> due = [];
    private bool hasQuit;

    internal override SimulatedThread Owner => owner;

    private AppTimers Timers => owner.Process.Simulation.Timers;

    public static WorkerLooper For(SimulatedThread thread) => thread.Locals.Set(new WorkerLooper(thread));

    public override void Quit()
    {
        QuitSafely();
        due.Clear();
    }

    /// <summary>What is due is still handled, and what is delayed is dropped.</summary>
    public override void QuitSafely()
    {
        Hooks.Touch("Looper.Quit");
        hasQuit = true;
        Timers.CancelTagged(tag => tag is Message message && message.Target?.Looper == this);
    }

    public void Serve()
    {
        while (Running.Wait("Looper.Loop", HasNews) && due is [var next, ..])
        {
            due.RemoveAt(0);
            next.Dispatch();
        }
    }

    public bool HasNews() => due.Count > 0 || hasQuit;

    internal override bool Enqueue(Message message, long delay, bool atFront)
    {
        if (hasQuit || !owner.Process.IsAlive)
            return false;
        if (delay > 0)
            Timers.Set(owner.Process, delay, () => due.Add(message), message);
        else
            due.Insert(atFront ? 0 : due.Count, message);
        return true;
    }

    internal override bool Has(Func<Message, bool> matches) =>
        due.Exists(message => matches(message)) || Timers.HasTagged(tag => tag is Message message && matches(message));

    internal override void Remove(Func<Message, bool> matches)
    {
        due.RemoveAll(message => matches(message));
        Timers.CancelTagged(tag => tag is Message message && matches(message));
    }
}
