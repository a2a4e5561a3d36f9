namespace ServiceLaunch.StandIn;

/// <summary>Events and semaphores keep their real state. Only the waiting is simulated.</summary>
[Replaces(typeof(WaitHandle))]
[Replaces(typeof(ManualResetEventSlim))]
[Replaces(typeof(CountdownEvent))]
[Replaces(typeof(SemaphoreSlim))]
public static class Signals
{
    private const int Never = Timeout.Infinite;

    public static bool WaitOne(WaitHandle handle) => WaitOne(handle, Never);

    public static bool WaitOne(WaitHandle handle, TimeSpan timeout) => WaitOne(handle, (int)timeout.Ms());

    public static bool WaitOne(WaitHandle handle, int ms, bool exitContext) => WaitOne(handle, ms);

    public static bool WaitOne(WaitHandle handle, int ms) => WaitAny([handle], ms) == 0;

    public static int WaitAny(WaitHandle[] handles) => WaitAny(handles, Never);

    public static int WaitAny(WaitHandle[] handles, TimeSpan timeout) => WaitAny(handles, (int)timeout.Ms());

    public static int WaitAny(WaitHandle[] handles, int ms)
    {
        if (Array.Find(handles, handle => handle is not (EventWaitHandle or Semaphore)) is { } other)
            throw Running.NotModelled($"{other.GetType().Name}.WaitOne");
        Running.Wait("WaitHandle.WaitOne", () => Array.Exists(handles, IsSignalled), ms);
        return WaitHandle.WaitAny(handles, 0);
    }

    public static void Wait(ManualResetEventSlim signal) => Wait(signal, Never, CancellationToken.None);

    public static void Wait(ManualResetEventSlim signal, CancellationToken token) => Wait(signal, Never, token);

    public static bool Wait(ManualResetEventSlim signal, int ms) => Wait(signal, ms, CancellationToken.None);

    public static bool Wait(ManualResetEventSlim signal, TimeSpan timeout) =>
        Wait(signal, timeout, CancellationToken.None);

    public static bool Wait(ManualResetEventSlim signal, TimeSpan timeout, CancellationToken token) =>
        Wait(signal, (int)timeout.Ms(), token);

    public static bool Wait(ManualResetEventSlim signal, int ms, CancellationToken token) =>
        Running.Wait("ManualResetEventSlim.Wait", () => signal.IsSet, ms, token);

    public static void Wait(CountdownEvent count) => Wait(count, Never, CancellationToken.None);

    public static void Wait(CountdownEvent count, CancellationToken token) => Wait(count, Never, token);

    public static bool Wait(CountdownEvent count, int ms) => Wait(count, ms, CancellationToken.None);

    public static bool Wait(CountdownEvent count, TimeSpan timeout) => Wait(count, (int)timeout.Ms());

    public static bool Wait(CountdownEvent count, int ms, CancellationToken token) =>
        Running.Wait("CountdownEvent.Wait", () => count.IsSet, ms, token);

    public static void Wait(SemaphoreSlim semaphore) => Wait(semaphore, Never, CancellationToken.None);

    public static void Wait(SemaphoreSlim semaphore, CancellationToken token) => Wait(semaphore, Never, token);

    public static bool Wait(SemaphoreSlim semaphore, int ms) => Wait(semaphore, ms, CancellationToken.None);

    public static bool Wait(SemaphoreSlim semaphore, TimeSpan timeout) =>
        Wait(semaphore, timeout, CancellationToken.None);

    public static bool Wait(SemaphoreSlim semaphore, TimeSpan timeout, CancellationToken token) =>
        Wait(semaphore, (int)timeout.Ms(), token);

    public static bool Wait(SemaphoreSlim semaphore, int ms, CancellationToken token) =>
        Running.Wait("SemaphoreSlim.Wait", () => semaphore.CurrentCount > 0, ms, token) && semaphore.Wait(0, token);

    public static Task WaitAsync(SemaphoreSlim semaphore) => WaitAsync(semaphore, Never, CancellationToken.None);

    public static Task WaitAsync(SemaphoreSlim semaphore, CancellationToken token) =>
        WaitAsync(semaphore, Never, token);

    public static Task<bool> WaitAsync(SemaphoreSlim semaphore, int ms) =>
        WaitAsync(semaphore, ms, CancellationToken.None);

    public static Task<bool> WaitAsync(SemaphoreSlim semaphore, TimeSpan timeout) =>
        WaitAsync(semaphore, timeout, CancellationToken.None);

    public static Task<bool> WaitAsync(SemaphoreSlim semaphore, TimeSpan timeout, CancellationToken token) =>
        WaitAsync(semaphore, (int)timeout.Ms(), token);

    public static Task<bool> WaitAsync(SemaphoreSlim semaphore, int ms, CancellationToken token)
    {
        Hooks.Touch("SemaphoreSlim.WaitAsync");
        if (token.IsCancellationRequested || ms == 0 || semaphore.CurrentCount > 0)
            return semaphore.WaitAsync(0, token);
        var turn = semaphore.WaitAsync(Never, CancellationToken.None);
        return ms == Never && !token.CanBeCanceled
            ? turn
            : TaskStarts.OffMainThread(() => GiveUpOrTake(semaphore, turn, ms, token));
    }

    /// <summary>
    /// .NET's own timeout is a real timer. A waiter that has given up stays in line, and passes its turn on.
    /// </summary>
    private static async Task<bool> GiveUpOrTake(SemaphoreSlim semaphore, Task turn, int ms, CancellationToken token)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(token);
        await TaskCombinators.WhenAny(turn, TaskStarts.Delay(ms, timeout.Token));
        timeout.Cancel();
        if (turn.IsCompleted)
            return true;
        turn.Then(() => semaphore.Release());
        token.ThrowIfCancellationRequested();
        return false;
    }

    /// <summary>Only taking a handle shows whether it can be taken, so it is given back at once.</summary>
    private static bool IsSignalled(WaitHandle handle)
    {
        if (handle.SafeWaitHandle.IsClosed || !handle.WaitOne(0))
            return false;
        if (handle is Semaphore semaphore)
            semaphore.Release();
        else
            ((EventWaitHandle)handle).Set();
        return true;
    }
}
