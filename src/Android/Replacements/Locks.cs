namespace ServiceLaunch.StandIn;

/// <summary>
/// The lock statement and what else holds a lock. No real one is taken, since its holder may be preempted.
/// </summary>
[Replaces(typeof(Monitor))]
[Replaces(typeof(Lazy<>))]
public static class Locks
{
    public static void Enter(object gate) => TryEnter(gate, Timeout.Infinite);

    public static void Enter(object gate, ref bool taken) => taken = TryEnter(gate, Timeout.Infinite);

    public static bool TryEnter(object gate) => TryEnter(gate, 0);

    public static bool TryEnter(object gate, TimeSpan timeout) => TryEnter(gate, (int)timeout.Ms());

    public static void TryEnter(object gate, ref bool taken) => taken = TryEnter(gate, 0);

    public static void TryEnter(object gate, int ms, ref bool taken) => taken = TryEnter(gate, ms);

    public static void TryEnter(object gate, TimeSpan timeout, ref bool taken) => taken = TryEnter(gate, timeout);

    public static bool TryEnter(object gate, int ms)
    {
        var (state, thread) = (StateOf(gate), Running.Thread);
        if (state.Owner != thread && !Running.Wait("lock", () => state.Owner is null, ms))
            return false;
        (state.Owner, state.Depth) = (thread, state.Depth + 1);
        return true;
    }

    public static void Exit(object gate)
    {
        var state = Held(gate);
        if (--state.Depth == 0)
            state.Owner = null;
    }

    public static bool IsEntered(object gate) => StateOf(gate).Owner == Running.Thread;

    public static bool Wait(object gate) => Wait(gate, Timeout.Infinite);

    public static bool Wait(object gate, TimeSpan timeout) => Wait(gate, (int)timeout.Ms());

    public static bool Wait(object gate, int ms)
    {
        var (state, thread) = (Held(gate), Running.Thread);
        var depth = state.Depth;
        (state.Owner, state.Depth) = (null, 0);
        state.Waiting.Add(thread);
        try
        {
            return thread.Wait("Monitor.Wait", () => !state.Waiting.Contains(thread), ms);
        }
        finally
        {
            state.Waiting.Remove(thread);
            thread.Wait("lock", () => state.Owner is null);
            (state.Owner, state.Depth) = (thread, depth);
        }
    }

    public static void Pulse(object gate)
    {
        if (Held(gate).Waiting is [_, ..] waiting)
            waiting.RemoveAt(0);
    }

    public static void PulseAll(object gate) => Held(gate).Waiting.Clear();

    /// <summary>A Lazy calls its factory under a real lock, so the threads take turns before they reach it.</summary>
    public static T get_Value<T>(Lazy<T> lazy)
    {
        if (lazy.IsValueCreated)
            return lazy.Value;
        Enter(lazy);
        try
        {
            return lazy.Value;
        }
        finally
        {
            Exit(lazy);
        }
    }

    private static State StateOf(object gate)
    {
        ArgumentNullException.ThrowIfNull(gate);
        return Attached<State>.Get(gate, () => new());
    }

    private static State Held(object gate) =>
        IsEntered(gate) ? StateOf(gate) : throw new SynchronizationLockException();

    private sealed class State
    {
        public SimulatedThread? Owner { get; set; }

        public int Depth { get; set; }

        public List<SimulatedThread> Waiting => field ??= [];
    }
}
