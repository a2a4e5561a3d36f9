using Java.Lang;
using Java.Util.Concurrent;

namespace ServiceLaunch.StandIn;

/// <summary>
/// A Java executor with one thread. What escapes from Execute crashes the process, and a future keeps the rest.
/// </summary>
internal sealed class SerialExecutor : JavaObject, IScheduledExecutorService
{
    private readonly HandlerThread thread = new("pool-1-thread-1");
    private readonly Handler handler;
    private bool isBusy;

    public SerialExecutor()
    {
        thread.Start();
        handler = new(thread.Looper!);
    }

    public bool IsShutdown { get; private set; }

    public static SerialExecutor ForPoolOf(int threads) =>
        threads <= 1 ? new() : throw Running.NotModelled("a Java pool of several threads");

    public void Execute(IRunnable? command) => Post(command!, 0);

    public IFuture? Submit(IRunnable? task) => Schedule(task, 0, TimeUnit.Milliseconds);

    public IScheduledFuture? Schedule(IRunnable? command, long delay, TimeUnit? unit) =>
        ScheduleWithFixedDelay(command, delay, 0, unit);

    public IScheduledFuture? ScheduleAtFixedRate(IRunnable? command, long initialDelay, long period, TimeUnit? unit) =>
        ScheduleWithFixedDelay(command, initialDelay, period, unit);

    public IScheduledFuture? ScheduleWithFixedDelay(IRunnable? command, long initialDelay, long delay, TimeUnit? unit)
    {
        var future = new Future(this, command!, unit!.ToMillis(delay));
        Post(future, unit.ToMillis(initialDelay));
        return future;
    }

    /// <summary>Work that was accepted still runs, but is not repeated.</summary>
    public void Shutdown()
    {
        Hooks.Touch("ExecutorService.Shutdown");
        IsShutdown = true;
    }

    public IList<IRunnable>? ShutdownNow()
    {
        Shutdown();
        handler.RemoveCallbacksAndMessages(null);
        if (isBusy)
            thread.Interrupt();
        return [];
    }

    private void Post(IRunnable work, long delayMs)
    {
        Hooks.Touch("Executor.Execute");
        if (IsShutdown)
            throw new RejectedExecutionException("The executor has been shut down.");
        handler.PostDelayed(() => Run(work), delayMs);
    }

    private void Run(IRunnable work)
    {
        isBusy = true;
        work.Run();
        isBusy = false;
        Java.Lang.Thread.Interrupted();
    }

    private sealed class Future(SerialExecutor executor, IRunnable work, long periodMs)
        : JavaObject,
            IScheduledFuture,
            IRunnable
    {
        private bool isRunning;

        public bool IsDone { get; private set; }

        public bool IsCancelled { get; private set; }

        public bool Cancel(bool mayInterruptIfRunning)
        {
            Hooks.Touch("Future.Cancel");
            if (IsDone)
                return false;
            if (mayInterruptIfRunning && isRunning)
                executor.thread.Interrupt();
            return IsDone = IsCancelled = true;
        }

        public void Run()
        {
            if (IsDone || (periodMs > 0 && executor.IsShutdown))
                return;
            isRunning = true;
            try
            {
                work.Run();
            }
            catch (System.Exception e) when (e is not RunAbortedException)
            {
                IsDone = true;
                Running.Simulation.Warn(
                    "task-failed",
                    $"A task of an executor ends with {e.GetType().Name}{AppFrames.Describe(e)}. "
                        + "A device does not crash, but its work stops."
                );
            }

            isRunning = false;
            IsDone |= periodMs == 0 || executor.IsShutdown;
            if (!IsDone)
                executor.handler.PostDelayed(() => executor.Run(this), periodMs);
        }
    }
}
