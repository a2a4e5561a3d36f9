namespace Java.Util.Concurrent;

/// <summary>A unit of time, no finer than the device's clock.</summary>
public sealed class TimeUnit : JavaObject
{
    private readonly long ms;

    private TimeUnit(long ms) => this.ms = ms;

    public static TimeUnit? Milliseconds { get; } = new(1);

    public static TimeUnit? Seconds { get; } = new(1000);

    public static TimeUnit? Minutes { get; } = new(60_000);

    public static TimeUnit? Hours { get; } = new(3_600_000);

    public static TimeUnit? Days { get; } = new(86_400_000);

    public long ToMillis(long duration) => duration * ms;

    public long ToSeconds(long duration) => ToMillis(duration) / 1000;

    public long ToMinutes(long duration) => ToMillis(duration) / 60_000;

    public void Sleep(long timeout) => Lang.Thread.Sleep(ToMillis(timeout));
}
