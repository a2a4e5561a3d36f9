using System.Diagnostics;

namespace ServiceLaunch.StandIn;

/// <summary>Each clock reads the device's, whose time zone is UTC.</summary>
[Replaces(typeof(DateTime))]
[Replaces(typeof(Environment))]
[Replaces(typeof(TimeProvider))]
[Replaces(typeof(Stopwatch))]
public static class Clocks
{
    public static DateTime UtcNow => Running.Time.GetUtcNow().UtcDateTime;

    public static DateTime Now => DateTime.SpecifyKind(UtcNow, DateTimeKind.Local);

    public static DateTime Today => Now.Date;

    public static long TickCount64 => Running.Simulation.Uptime;

    public static int TickCount => (int)TickCount64;

    public static TimeProvider System => Running.Time;

    public static long GetTimestamp() => TickCount64 * (Stopwatch.Frequency / 1000);

    public static TimeSpan GetElapsedTime(long start) => Stopwatch.GetElapsedTime(start, GetTimestamp());

    public static Stopwatch StartNew()
    {
        var watch = new Stopwatch();
        Start(watch);
        return watch;
    }

    public static void Start(Stopwatch watch) => StateOf(watch).StartedAt ??= Running.Now;

    public static void Stop(Stopwatch watch) =>
        Attached<State>.Set(watch, new() { Before = get_ElapsedMilliseconds(watch) });

    public static void Reset(Stopwatch watch) => Attached<State>.Set(watch, new());

    public static void Restart(Stopwatch watch) => Attached<State>.Set(watch, new() { StartedAt = Running.Now });

    public static bool get_IsRunning(Stopwatch watch) => StateOf(watch).StartedAt is not null;

    public static long get_ElapsedMilliseconds(Stopwatch watch) =>
        StateOf(watch).Before + (Running.Now - StateOf(watch).StartedAt ?? 0);

    public static TimeSpan get_Elapsed(Stopwatch watch) => TimeSpan.FromMilliseconds(get_ElapsedMilliseconds(watch));

    public static long get_ElapsedTicks(Stopwatch watch) =>
        get_ElapsedMilliseconds(watch) * (Stopwatch.Frequency / 1000);

    private static State StateOf(Stopwatch watch) => Attached<State>.Get(watch, () => new());

    private sealed class State
    {
        public long Before { get; init; }

        public long? StartedAt { get; set; }
    }
}
