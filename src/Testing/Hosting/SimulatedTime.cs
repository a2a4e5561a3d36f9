using ServiceLaunch.Android;

namespace ServiceLaunch.Library;

/// <summary>
/// The <see cref="TimeProvider"/> of a process: it reads the device's clock, and its timers fire on the main thread.
/// </summary>
internal sealed class SimulatedTime(HostedProcess process) : TimeProvider
{
    private static readonly DateTimeOffset Boot = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => process.Simulation.Device.Time;

    public override DateTimeOffset GetUtcNow() => Boot.AddMilliseconds(GetTimestamp());

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new HandlerTimer(new(new(process.Link)), () => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    private sealed class HandlerTimer(Handler handler, Action tick) : ITimer
    {
        private TimeSpan period;
        private bool isDisposed;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            handler.RemoveCallbacksAndMessages(null);
            this.period = period;
            if (!isDisposed && dueTime != Timeout.InfiniteTimeSpan)
                handler.PostDelayed(Fire, (long)dueTime.TotalMilliseconds);
            return !isDisposed;
        }

        public void Dispose()
        {
            isDisposed = true;
            handler.RemoveCallbacksAndMessages(null);
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }

        private void Fire()
        {
            if (period > TimeSpan.Zero)
                Change(period, period);
            tick();
        }
    }
}
