namespace ServiceLaunch.Library;

/// <summary>A timer on the device's clock, which fires once or again and again.</summary>
internal abstract class SimulatedTimer(Action tick) : ITimer
{
    private TimeSpan period;
    private bool isDisposed;

    public bool Change(TimeSpan dueTime, TimeSpan period)
    {
        Cancel();
        this.period = period;
        if (!isDisposed && dueTime != Timeout.InfiniteTimeSpan)
            Set((long)dueTime.TotalMilliseconds);
        return !isDisposed;
    }

    public void Dispose()
    {
        isDisposed = true;
        Cancel();
    }

    public ValueTask DisposeAsync()
    {
        Dispose();
        return default;
    }

    protected abstract void Set(long delay);

    protected abstract void Cancel();

    protected void Fire()
    {
        if (period.TotalMilliseconds >= 1)
            Change(period, period);
        tick();
    }
}
