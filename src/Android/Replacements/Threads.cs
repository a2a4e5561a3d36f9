namespace ServiceLaunch.StandIn;

/// <summary>
/// A <see cref="Thread"/> object is only the handle of a simulated thread. The real one never starts.
/// </summary>
[Replaces(typeof(Thread))]
[Replaces(typeof(SpinWait))]
[Replaces(typeof(Environment))]
public static class Threads
{
    public static Thread CurrentThread =>
        Running.Thread.Locals.Find<Thread>()
        ?? Running.Thread.Locals.Set(Handle(new(_ => { }) { Thread = Running.Thread }));

    public static int CurrentManagedThreadId => Running.Thread.Id;

    public static Thread New(ThreadStart start) => Handle(new(_ => start()));

    public static Thread New(ThreadStart start, int maxStackSize) => New(start);

    public static Thread New(ParameterizedThreadStart start) => Handle(new(start));

    public static Thread New(ParameterizedThreadStart start, int maxStackSize) => New(start);

    public static void Start(Thread thread) => Start(thread, null);

    public static void Start(Thread thread, object? parameter)
    {
        var state = StateOf(thread);
        if (state.Thread is not null)
            throw new ThreadStateException("Thread is running or terminated; it cannot restart.");
        state.Thread = Running.Start(thread.Name ?? "Thread", () => state.Work(parameter));
        state.Thread.Locals.Set(thread);
    }

    public static bool get_IsAlive(Thread thread)
    {
        Hooks.Touch("Thread.IsAlive");
        return StateOf(thread).Thread is { HasEnded: false };
    }

    public static ThreadState get_ThreadState(Thread thread) =>
        StateOf(thread).Thread switch
        {
            null => ThreadState.Unstarted,
            { HasEnded: true } => ThreadState.Stopped,
            { IsReady: false } => ThreadState.WaitSleepJoin,
            _ => ThreadState.Running,
        };

    public static int get_ManagedThreadId(Thread thread) => StateOf(thread).Thread?.Id ?? 0;

    public static void Join(Thread thread) => Join(thread, Timeout.Infinite);

    public static bool Join(Thread thread, TimeSpan timeout) => Join(thread, (int)timeout.Ms());

    public static bool Join(Thread thread, int ms)
    {
        var other = StateOf(thread).Thread ?? throw new ThreadStateException("Thread has not been started.");
        return Running.Wait("Thread.Join", () => other.HasEnded, ms);
    }

    public static void Interrupt(Thread thread)
    {
        Hooks.Touch("Thread.Interrupt");
        StateOf(thread).Thread?.Interruption = new ThreadInterruptedException();
    }

    public static void Sleep(int ms) => Sleep(TimeSpan.FromMilliseconds(ms));

    public static void Sleep(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, Timeout.InfiniteTimeSpan);
        Running.Sleep("Thread.Sleep", time.Ms());
    }

    public static bool Yield()
    {
        Running.Sleep("Thread.Yield", 0);
        return true;
    }

    public static void SpinOnce(ref SpinWait spin) => Running.Sleep("SpinWait.SpinOnce", 0);

    public static void Exit(int exitCode) => Running.Die("Environment.Exit");

    public static void FailFast(string? message) => Running.Die("Environment.FailFast");

    private static Thread Handle(State state)
    {
        var handle = new Thread(() => { });
        Attached<State>.Set(handle, state);
        return handle;
    }

    private static State StateOf(Thread thread) =>
        Attached<State>.Find(thread) ?? throw Running.NotModelled("a Thread that was made outside its process");

    private sealed record State(ParameterizedThreadStart Work)
    {
        public SimulatedThread? Thread { get; set; }
    }
}
