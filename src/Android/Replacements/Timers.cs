using System.ComponentModel;

namespace ServiceLaunch.StandIn;

/// <summary>A <see cref="Timer"/>, and a token that is cancelled after a time, fire on simulated threads.</summary>
[Replaces(typeof(Timer))]
[Replaces(typeof(CancellationTokenSource))]
[Replaces(typeof(Component))]
[Replaces(typeof(IDisposable))]
[Replaces(typeof(IAsyncDisposable))]
public static class Timers
{
    private static readonly TimeSpan Never = Timeout.InfiniteTimeSpan;

    public static Timer New(TimerCallback callback)
    {
        Timer? timer = null;
        return timer = New(_ => callback(timer), null, Never, Never);
    }

    public static Timer New(TimerCallback callback, object? state, int dueTime, int period) =>
        New(callback, state, (long)dueTime, period);

    public static Timer New(TimerCallback callback, object? state, uint dueTime, uint period) =>
        New(callback, state, (int)dueTime, (int)period);

    public static Timer New(TimerCallback callback, object? state, long dueTime, long period) =>
        New(callback, state, TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period));

    public static Timer New(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var handle = new Timer(callback, null, Never, Never);
        Attached<ITimer>.Set(handle, Running.Time.CreateTimer(callback, state, Never, Never));
        Change(handle, dueTime, period);
        return handle;
    }

    public static bool Change(Timer timer, int dueTime, int period) => Change(timer, (long)dueTime, period);

    public static bool Change(Timer timer, uint dueTime, uint period) => Change(timer, (int)dueTime, (int)period);

    public static bool Change(Timer timer, long dueTime, long period) =>
        Change(timer, TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period));

    public static bool Change(Timer timer, TimeSpan dueTime, TimeSpan period)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(dueTime, Never);
        ArgumentOutOfRangeException.ThrowIfLessThan(period, Never);
        var simulated = Attached<ITimer>.Find(timer)
            ?? throw Running.NotModelled("a Timer that was made outside its process");
        return simulated.Change(dueTime, period);
    }

    public static CancellationTokenSource New(int ms) => New(TimeSpan.FromMilliseconds(ms));

    public static CancellationTokenSource New(TimeSpan delay)
    {
        var source = new CancellationTokenSource();
        CancelAfter(source, delay);
        return source;
    }

    public static void CancelAfter(CancellationTokenSource source, int ms) =>
        CancelAfter(source, TimeSpan.FromMilliseconds(ms));

    public static void CancelAfter(CancellationTokenSource source, TimeSpan delay)
    {
        // The real call throws if the source is disposed, and with no time sets no timer.
        source.CancelAfter(Never);
        Attached<ITimer>
            .Get(source, () => Running.Time.CreateTimer(_ => CancelUnlessDisposed(source), null, Never, Never))
            .Change(delay, Never);
    }

    public static Task CancelAsync(CancellationTokenSource source)
    {
        source.Cancel();
        return Task.CompletedTask;
    }

    public static void Dispose(Timer timer) => Dispose((IDisposable)timer);

    public static void Dispose(CancellationTokenSource source) => Dispose((IDisposable)source);

    public static void Dispose(Component component) => Dispose((IDisposable)component);

    public static void Dispose(IDisposable disposable)
    {
        if (disposable is Timer or CancellationTokenSource or System.Timers.Timer)
        {
            Hooks.Touch($"{disposable.GetType().Name}.Dispose");
            Attached<ITimer>.Find(disposable)?.Dispose();
            (disposable as System.Timers.Timer)?.StopForGood();
        }

        disposable.Dispose();
    }

    public static ValueTask DisposeAsync(Timer timer)
    {
        Dispose(timer);
        return default;
    }

    public static ValueTask DisposeAsync(IAsyncDisposable disposable) =>
        disposable is Timer timer ? DisposeAsync(timer) : disposable.DisposeAsync();

    private static void CancelUnlessDisposed(CancellationTokenSource source)
    {
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // It was disposed after its timer had fired, which .NET's own timer allows for too.
        }
    }
}
