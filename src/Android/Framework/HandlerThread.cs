namespace Android.OS;

/// <summary>A thread that handles messages until it is told to quit.</summary>
public class HandlerThread(string? name) : Java.Lang.Thread(name ?? "HandlerThread")
{
    private WorkerLooper? looper;

    public HandlerThread(string? name, int priority)
        : this(name) => Priority = priority;

    /// <summary>Null before the start and after the end.</summary>
    public virtual Looper? Looper => IsAlive ? looper : null;

    public virtual int ThreadId => (int)Id;

    public override void Start()
    {
        base.Start();
        looper = WorkerLooper.For(Simulated!);

        // Unless a subclass has code for the start, nothing can tell when that is, and the search is spared its orders.
        if (GetType() == typeof(HandlerThread))
            Simulated!.BeginsWhen(looper.HasNews);
    }

    public override void Run()
    {
        OnLooperPrepared();
        looper!.Serve();
    }

    public virtual bool Quit()
    {
        Looper?.Quit();
        return IsAlive;
    }

    public virtual bool QuitSafely()
    {
        Looper?.QuitSafely();
        return IsAlive;
    }

    protected virtual void OnLooperPrepared() { }
}
