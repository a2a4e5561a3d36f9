namespace Java.Lang;

/// <summary>A Java thread, which is a simulated one like any other.</summary>
public partial class Thread : Object, IRunnable
{
    private readonly IRunnable? target;
    private SimulatedThread? thread;

    public Thread() { }

    public Thread(string name) => Name = name;

    public Thread(IRunnable? task) => target = task;

    public Thread(IRunnable? task, string name) => (target, Name) = (task, name);

    public Thread(Action runHandler)
        : this(new Runnable(runHandler)) { }

    public Thread(Action runHandler, string threadName)
        : this(new Runnable(runHandler), threadName) { }

    public Thread(IntPtr javaReference, JniHandleOwnership transfer) { }

    public string Name { get; set; } = "Thread";

    public virtual long Id => thread?.Id ?? 0;

    public bool IsAlive => thread is { HasEnded: false };

    public virtual bool IsInterrupted
    {
        get
        {
            Hooks.Touch("Thread.IsInterrupted");
            return thread?.Interruption is not null;
        }
    }

    public int Priority { get; set; } = NormPriority;

    private protected SimulatedThread? Simulated => thread;

    public static Thread CurrentThread() => Of(Running.Thread);

    public static bool Interrupted()
    {
        var was = CurrentThread().IsInterrupted;
        Running.Thread.Interruption = null;
        return was;
    }

    public static void Sleep(long millis) => Running.Sleep("Thread.Sleep", millis);

    public static void Yield() => Running.Sleep("Thread.Yield", 0);

    public virtual void Run() => target?.Run();

    public virtual void Start()
    {
        if (thread is not null)
            throw new IllegalThreadStateException("The thread has been started already.");
        thread = Running.Start(Name, Run);
        thread.Locals.Set(this);
    }

    public virtual void Interrupt()
    {
        Hooks.Touch("Thread.Interrupt");
        thread?.Interruption = new InterruptedException();
    }

    public void Join() => Join(0);

    public void Join(long millis) =>
        Running.Wait("Thread.Join", () => !IsAlive, millis == 0 ? Timeout.Infinite : millis);

    internal static Thread Of(SimulatedThread thread) =>
        thread.Locals.Find<Thread>() ?? thread.Locals.Set(new Thread(thread.Name) { thread = thread });
}
