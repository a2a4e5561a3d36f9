namespace ServiceLaunch.StandIn;

/// <summary>A <see cref="Lock"/> is simulated as a monitor.</summary>
[Replaces(typeof(Lock))]
[Replaces(typeof(Lock.Scope))]
public static class LockObjects
{
    public static void Enter(Lock gate) => Locks.Enter(MonitorOf(gate));

    public static bool TryEnter(Lock gate) => Locks.TryEnter(MonitorOf(gate));

    public static bool TryEnter(Lock gate, int ms) => Locks.TryEnter(MonitorOf(gate), ms);

    public static bool TryEnter(Lock gate, TimeSpan timeout) => Locks.TryEnter(MonitorOf(gate), timeout);

    public static void Exit(Lock gate) => Locks.Exit(MonitorOf(gate));

    public static bool get_IsHeldByCurrentThread(Lock gate) => Locks.IsEntered(MonitorOf(gate));

    /// <summary>
    /// A scope cannot be given a lock from outside. But scopes nest, so the thread keeps their locks on a stack.
    /// </summary>
    public static Lock.Scope EnterScope(Lock gate)
    {
        Enter(gate);
        Running.Thread.Locals.Get<Stack<Lock>>().Push(gate);
        return default;
    }

    public static void Dispose(ref Lock.Scope scope) => Exit(Running.Thread.Locals.Get<Stack<Lock>>().Pop());

#pragma warning disable CS9216, CA1859 // The monitor is a simulated one, so it is not mixed up with the real lock.
    private static object MonitorOf(Lock gate) => gate;
#pragma warning restore CS9216, CA1859
}
