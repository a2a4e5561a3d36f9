using System.Reflection;
using System.Threading.Channels;

namespace ServiceLaunch.StandIn;

/// <summary>Tasks start on simulated threads, and delays take simulated time.</summary>
[Replaces(typeof(Task))]
[Replaces(typeof(TaskScheduler))]
[Replaces(typeof(ThreadPool))]
[Replaces(typeof(ValueTask))]
[Replaces(typeof(ValueTask<>))]
[Replaces(typeof(ChannelReader<>))]
public static class TaskStarts
{
    private const TaskCreationOptions AsTaskRun = TaskCreationOptions.DenyChildAttach;

    public static TaskScheduler Default => Hooks.Scheduler();

    public static TaskScheduler Current =>
        TaskScheduler.Current == TaskScheduler.Default ? Default : TaskScheduler.Current;

    public static Task Run(Action action) => Run(action, CancellationToken.None);

    public static Task Run(Action action, CancellationToken token) =>
        Watch(Task.Factory.StartNew(action, token, AsTaskRun, Default));

    public static Task<T> Run<T>(Func<T> function) => Run(function, CancellationToken.None);

    public static Task<T> Run<T>(Func<T> function, CancellationToken token) =>
        Watch(Task.Factory.StartNew(function, token, AsTaskRun, Default));

    public static Task Run(Func<Task?> function) => Run(function, CancellationToken.None);

    // The await keeps Unwrap from a task whose continuations would go to the real pool.
    public static Task Run(Func<Task?> function, CancellationToken token) =>
        Watch(
            Task.Factory.StartNew(
                    async () => await (function() ?? Task.FromCanceled(new(true))),
                    token,
                    AsTaskRun,
                    Default
                )
                .Unwrap()
        );

    public static Task<T> Run<T>(Func<Task<T>?> function) => Run(function, CancellationToken.None);

    public static Task<T> Run<T>(Func<Task<T>?> function, CancellationToken token) =>
        Watch(
            Task.Factory.StartNew(
                    async () => await (function() ?? Task.FromCanceled<T>(new(true))),
                    token,
                    AsTaskRun,
                    Default
                )
                .Unwrap()
        );

    public static Task Delay(int ms) => Delay(ms, CancellationToken.None);

    public static Task Delay(int ms, CancellationToken token) => Delay(TimeSpan.FromMilliseconds(ms), token);

    public static Task Delay(TimeSpan delay) => Delay(delay, CancellationToken.None);

    public static Task Delay(TimeSpan delay, CancellationToken token) =>
        Task.Delay(delay, new DelayTime(Running.Process), token);

    public static Task Delay(TimeSpan delay, TimeProvider time) => Delay(delay, time, CancellationToken.None);

    public static Task Delay(TimeSpan delay, TimeProvider time, CancellationToken token) =>
        time is SimulatedTime ? Delay(delay, token) : Task.Delay(delay, time, token);

    public static bool QueueUserWorkItem(WaitCallback work) => QueueUserWorkItem(work, null);

    public static bool QueueUserWorkItem(WaitCallback work, object? state) =>
        QueueUserWorkItem(work.Invoke, state, false);

    public static bool QueueUserWorkItem<T>(Action<T> work, T state, bool preferLocal)
    {
        Running.Start("thread pool", () => work(state));
        return true;
    }

    public static Task AsTask(ref ValueTask task)
    {
        var copy = task;
        return OffMainThread(async () => await copy);
    }

    public static Task<T> AsTask<T>(ref ValueTask<T> task)
    {
        var copy = task;
        return OffMainThread(async () => await copy);
    }

    public static async IAsyncEnumerable<T> ReadAllAsync<T>(
        ChannelReader<T> reader,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken token
    )
    {
        while (await reader.WaitToReadAsync(token))
        {
            while (reader.TryRead(out var item))
                yield return item;
        }
    }

    /// <summary>Begins async code whose awaits do not need the main thread, as those of .NET's own do not.</summary>
    internal static T OffMainThread<T>(Func<T> begin) =>
        Running.Process.Enter(begin, WorkerContext.Of(Running.Process));

    /// <summary>An exception in a task that nothing awaits is no crash on a device, but the work is lost.</summary>
    private static T Watch<T>(T task)
        where T : Task
    {
        var simulation = Running.Simulation;
        simulation.AtEnd += () =>
        {
            if (
                task.IsFaulted
                && !IsObserved(task)
                && task.Exception.GetBaseException() is not System.OperationCanceledException and var thrown
            )
                simulation.Warn(
                    "task-failed",
                    $"A task that nothing awaits ends with {thrown.GetType().Name}{AppFrames.Describe(thrown)}. "
                        + "A device does not crash, but its work stops."
                );
        };
        return task;
    }

    /// <summary>.NET tells this only from a finalizer. If its fields ever change, no task is warned of.</summary>
    private static bool IsObserved(Task task)
    {
        const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;
        var properties = typeof(Task).GetField("m_contingentProperties", Private)?.GetValue(task);
        var holder = properties?.GetType().GetField("m_exceptionsHolder", Private)?.GetValue(properties);
        return holder?.GetType().GetField("m_isHandled", Private)?.GetValue(holder) is not false;
    }

    /// <summary>
    /// Ending a delay runs none of the app's code, so it needs no thread, and adds no orders to the search.
    /// </summary>
    private sealed class DelayTime(HostedProcess process) : TimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = new WorkerTimer(process, () => callback(state));
            timer.Change(dueTime, period);
            return timer;
        }
    }
}
