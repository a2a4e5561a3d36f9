namespace ServiceLaunch.Library;

/// <summary>
/// The <see cref="TimeProvider"/> of a process: it reads the device's clock. Its timers fire on threads of their own,
/// or on the main thread in an app that can have no other.
/// </summary>
internal sealed class SimulatedTime(HostedProcess process, bool onMainThread) : TimeProvider
{
    /// <summary>The time of day at which each device boots.</summary>
    public static readonly DateTimeOffset Boot = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => process.Simulation.Device.Time;

    public override DateTimeOffset GetUtcNow() => Boot.AddMilliseconds(GetTimestamp());

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        SimulatedTimer timer = onMainThread
            ? new MainThreadTimer(process, () => callback(state))
            : new WorkerTimer(process, () => process.Simulation.Threads.Start(process, "timer", () => callback(state)));
        timer.Change(dueTime, period);
        return timer;
    }

    private sealed class MainThreadTimer(HostedProcess process, Action tick) : SimulatedTimer(tick)
    {
        protected override void Set(long delay) => process.Simulation.Posts.Add(new(process, Fire, this), delay);

        protected override void Cancel() => process.Simulation.Posts.Remove(process, work => work.Sender == this);
    }
}
