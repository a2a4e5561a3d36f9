using System.Runtime.CompilerServices;

namespace ServiceLaunch.StandIn;

/// <summary>
/// A thread that waits for a task lets the others run. The real call then gives the result or throws.
/// </summary>
[Replaces(typeof(Task))]
[Replaces(typeof(Task<>))]
[Replaces(typeof(ValueTask<>))]
[Replaces(typeof(TaskAwaiter))]
[Replaces(typeof(TaskAwaiter<>))]
[Replaces(typeof(ValueTaskAwaiter))]
[Replaces(typeof(ValueTaskAwaiter<>))]
[Replaces(typeof(ConfiguredTaskAwaitable.ConfiguredTaskAwaiter))]
[Replaces(typeof(ConfiguredTaskAwaitable<>.ConfiguredTaskAwaiter))]
public static class TaskWaits
{
    public static void Wait(Task task) => Wait(task, Timeout.Infinite, CancellationToken.None);

    public static void Wait(Task task, CancellationToken token) => Wait(task, Timeout.Infinite, token);

    public static bool Wait(Task task, int ms) => Wait(task, ms, CancellationToken.None);

    public static bool Wait(Task task, TimeSpan timeout) => Wait(task, timeout, CancellationToken.None);

    public static bool Wait(Task task, TimeSpan timeout, CancellationToken token) =>
        Wait(task, (int)timeout.Ms(), token);

    public static bool Wait(Task task, int ms, CancellationToken token) =>
        (task.IsCompleted || Running.Wait("Task.Wait", () => task.IsCompleted, ms, token)) && task.Wait(0, token);

    public static void WaitAll(Task[] tasks) => WaitAll(tasks, Timeout.Infinite, CancellationToken.None);

    public static void WaitAll(ReadOnlySpan<Task> tasks) => WaitAll(tasks.ToArray());

    public static void WaitAll(Task[] tasks, CancellationToken token) => WaitAll(tasks, Timeout.Infinite, token);

    public static void WaitAll(IEnumerable<Task> tasks, CancellationToken token) => WaitAll(tasks.ToArray(), token);

    public static bool WaitAll(Task[] tasks, int ms) => WaitAll(tasks, ms, CancellationToken.None);

    public static bool WaitAll(Task[] tasks, TimeSpan timeout) => WaitAll(tasks, (int)timeout.Ms());

    public static bool WaitAll(Task[] tasks, int ms, CancellationToken token) =>
        Running.Wait("Task.WaitAll", () => Array.TrueForAll(tasks, task => task.IsCompleted), ms, token)
        && Task.WaitAll(tasks, 0, token);

    public static int WaitAny(Task[] tasks) => WaitAny(tasks, Timeout.Infinite, CancellationToken.None);

    public static int WaitAny(Task[] tasks, CancellationToken token) => WaitAny(tasks, Timeout.Infinite, token);

    public static int WaitAny(Task[] tasks, int ms) => WaitAny(tasks, ms, CancellationToken.None);

    public static int WaitAny(Task[] tasks, TimeSpan timeout) => WaitAny(tasks, (int)timeout.Ms());

    public static int WaitAny(Task[] tasks, int ms, CancellationToken token)
    {
        Running.Wait(
            "Task.WaitAny",
            () => tasks.Length == 0 || Array.Exists(tasks, task => task.IsCompleted),
            ms,
            token
        );
        return Array.FindIndex(tasks, task => task.IsCompleted);
    }

    public static T get_Result<T>(Task<T> task) =>
        Completed(task, "Task.Result", static each => each.IsCompleted).Result;

    public static T get_Result<T>(ref ValueTask<T> task) =>
        Completed(task, "ValueTask.Result", static each => each.IsCompleted).Result;

    public static void GetResult(ref TaskAwaiter awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    public static T GetResult<T>(ref TaskAwaiter<T> awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    public static void GetResult(ref ValueTaskAwaiter awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    public static T GetResult<T>(ref ValueTaskAwaiter<T> awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    public static void GetResult(ref ConfiguredTaskAwaitable.ConfiguredTaskAwaiter awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    public static T GetResult<T>(ref ConfiguredTaskAwaitable<T>.ConfiguredTaskAwaiter awaiter) =>
        Completed(awaiter, "GetResult", static each => each.IsCompleted).GetResult();

    private static T Completed<T>(T pending, string call, Func<T, bool> isCompleted)
    {
        if (!isCompleted(pending))
            Running.Thread.Wait(call, () => isCompleted(pending));
        return pending;
    }
}
