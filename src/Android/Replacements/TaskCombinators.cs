namespace ServiceLaunch.StandIn;

/// <summary>
/// WhenAll, WhenAny and WaitAsync. .NET's own go through the real pool for a task that runs its continuations
/// asynchronously.
/// </summary>
[Replaces(typeof(Task))]
[Replaces(typeof(Task<>))]
public static class TaskCombinators
{
    public static Task WhenAll(IEnumerable<Task> tasks) => WhenAll(tasks.ToArray());

    public static Task WhenAll(ReadOnlySpan<Task> tasks) => WhenAll(tasks.ToArray());

    public static Task WhenAll(Task[] tasks) => Task.WhenAll(Array.ConvertAll(tasks, Relay));

    public static Task<T[]> WhenAll<T>(IEnumerable<Task<T>> tasks) => WhenAll(tasks.ToArray());

    public static Task<T[]> WhenAll<T>(ReadOnlySpan<Task<T>> tasks) => WhenAll(tasks.ToArray());

    public static Task<T[]> WhenAll<T>(Task<T>[] tasks) => Task.WhenAll(Array.ConvertAll(tasks, Relay));

    public static Task<Task> WhenAny(Task first, Task second) => First([first, second]);

    public static Task<Task> WhenAny(IEnumerable<Task> tasks) => First([.. tasks]);

    public static Task<Task> WhenAny(ReadOnlySpan<Task> tasks) => First(tasks.ToArray());

    public static Task<Task> WhenAny(Task[] tasks) => First(tasks);

    public static Task<Task<T>> WhenAny<T>(Task<T> first, Task<T> second) => First([first, second]);

    public static Task<Task<T>> WhenAny<T>(IEnumerable<Task<T>> tasks) => First([.. tasks]);

    public static Task<Task<T>> WhenAny<T>(ReadOnlySpan<Task<T>> tasks) => First(tasks.ToArray());

    public static Task<Task<T>> WhenAny<T>(Task<T>[] tasks) => First(tasks);

    public static Task WaitAsync(Task task, TimeSpan timeout) => WaitAsync(task, timeout, CancellationToken.None);

    public static Task WaitAsync(Task task, CancellationToken token) =>
        WaitAsync(task, Timeout.InfiniteTimeSpan, token);

    public static Task WaitAsync(Task task, TimeSpan timeout, CancellationToken token) =>
        WaitAsync(task, timeout, Running.Time, token);

    public static Task WaitAsync(Task task, TimeSpan timeout, TimeProvider time) =>
        WaitAsync(task, timeout, time, CancellationToken.None);

    public static Task WaitAsync(Task task, TimeSpan timeout, TimeProvider time, CancellationToken token) =>
        Relay(task).WaitAsync(timeout, time, token);

    public static Task<T> WaitAsync<T>(Task<T> task, TimeSpan timeout) =>
        WaitAsync(task, timeout, CancellationToken.None);

    public static Task<T> WaitAsync<T>(Task<T> task, CancellationToken token) =>
        WaitAsync(task, Timeout.InfiniteTimeSpan, token);

    public static Task<T> WaitAsync<T>(Task<T> task, TimeSpan timeout, CancellationToken token) =>
        WaitAsync(task, timeout, Running.Time, token);

    public static Task<T> WaitAsync<T>(Task<T> task, TimeSpan timeout, TimeProvider time) =>
        WaitAsync(task, timeout, time, CancellationToken.None);

    public static Task<T> WaitAsync<T>(Task<T> task, TimeSpan timeout, TimeProvider time, CancellationToken token) =>
        Relay(task).WaitAsync(timeout, time, token);

    /// <summary>Calls back when a task has ended: on the thread that ends it if the task allows that.</summary>
    internal static void Then(this Task task, Action callback)
    {
        if (task.IsCompleted)
            callback();
        else
            task.ContinueWith(
                _ => callback(),
                CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously,
                Hooks.Scheduler()
            );
    }

    /// <summary>A task that ends as the given one does, and runs its continuations at once.</summary>
    private static Task Relay(Task task)
    {
        var relay = new TaskCompletionSource();
        task.Then(() => relay.SetFromTask(task));
        return relay.Task;
    }

    private static Task<T> Relay<T>(Task<T> task)
    {
        var relay = new TaskCompletionSource<T>();
        task.Then(() => relay.SetFromTask(task));
        return relay.Task;
    }

    private static Task<T> First<T>(T[] tasks)
        where T : Task
    {
        if (tasks.Length == 0)
            throw new ArgumentException("The tasks argument contains no tasks.", nameof(tasks));
        var first = new TaskCompletionSource<T>();
        foreach (var task in tasks)
            task.Then(() => first.TrySetResult(task));
        return first.Task;
    }
}
