namespace Android.OS;

/// <summary>
/// The message queue of a thread: of a process's main thread, or of one that has called <see cref="Prepare"/>.
/// </summary>
public abstract partial class Looper : JavaObject
{
    private protected Looper() { }

    public static Looper? MainLooper => MainThreadLooper.Of(HostedProcess.Current);

    public virtual bool IsCurrentThread => SimulatedThread.Current is { } current && current == Owner;

    public virtual Java.Lang.Thread Thread => Java.Lang.Thread.Of(Owner);

    internal abstract SimulatedThread Owner { get; }

    public static Looper? MyLooper() =>
        SimulatedThread.Current is { } thread
            ? (thread.IsMain ? MainThreadLooper.Of(thread.Process) : thread.Locals.Find<WorkerLooper>())
            : null;

    public static void Prepare()
    {
        if (MyLooper() is not null)
            throw new Java.Lang.RuntimeException("Only one Looper may be created per thread");
        WorkerLooper.For(Running.Thread);
    }

    public static void Loop()
    {
        var looper = MyLooper()
            ?? throw new Java.Lang.RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
        (looper as WorkerLooper ?? throw Running.NotModelled("Looper.Loop on the main thread")).Serve();
    }

    public virtual void Quit() => throw new Java.Lang.IllegalStateException("Main thread not allowed to quit.");

    public virtual void QuitSafely() => Quit();

    /// <summary>The looper for something that needs one. Objects that the test makes get the main thread's.</summary>
    internal static Looper Require(string what) =>
        MyLooper()
        ?? (
            SimulatedThread.Current is null
                ? MainLooper!
                : throw new Java.Lang.RuntimeException($"Can't {what} that has not called Looper.prepare()")
        );

    internal abstract bool Enqueue(Message message, long delay, bool atFront);

    internal abstract bool Has(Func<Message, bool> matches);

    internal abstract void Remove(Func<Message, bool> matches);
}
