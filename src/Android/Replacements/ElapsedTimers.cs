using System.Timers;
using Timer = System.Timers.Timer;

namespace ServiceLaunch.StandIn;

/// <summary>A <see cref="Timer"/> keeps its real interval and settings, but is never really enabled.</summary>
[Replaces(typeof(Timer))]
public static class ElapsedTimers
{
    public static void add_Elapsed(Timer timer, ElapsedEventHandler handler) => StateOf(timer).Handlers += handler;

    public static void remove_Elapsed(Timer timer, ElapsedEventHandler handler) => StateOf(timer).Handlers -= handler;

    public static bool get_Enabled(Timer timer) => StateOf(timer).IsEnabled;

    public static void Start(Timer timer) => set_Enabled(timer, true);

    public static void Stop(Timer timer) => set_Enabled(timer, false);

    public static void Close(Timer timer) => set_Enabled(timer, false);

    public static void set_Enabled(Timer timer, bool value)
    {
        Hooks.Touch(value ? "Timer.Start" : "Timer.Stop");
        var state = StateOf(timer);
        ObjectDisposedException.ThrowIf(value && state.IsDisposed, timer);
        if (state.IsEnabled != value)
            state.Set(value);
    }

    public static void set_Interval(Timer timer, double value)
    {
        timer.Interval = value;
        StateOf(timer).Set(get_Enabled(timer));
    }

    public static void set_AutoReset(Timer timer, bool value)
    {
        timer.AutoReset = value;
        StateOf(timer).Set(get_Enabled(timer));
    }

    internal static void StopForGood(this Timer timer)
    {
        StateOf(timer).IsDisposed = true;
        StateOf(timer).Set(enabled: false);
    }

    private static State StateOf(Timer timer) => Attached<State>.Get(timer, () => new(timer));

    private sealed class State(Timer timer)
    {
        private ITimer? ticking;

        public ElapsedEventHandler? Handlers { get; set; }

        public bool IsEnabled { get; private set; }

        public bool IsDisposed { get; set; }

        public void Set(bool enabled)
        {
            ticking?.Dispose();
            var interval = TimeSpan.FromMilliseconds(Math.Ceiling(timer.Interval));
            IsEnabled = enabled;
            ticking = enabled
                ? Running.Time.CreateTimer(_ => Raise(), null, interval, timer.AutoReset ? interval : TimeSpan.Zero)
                : null;
        }

        private void Raise()
        {
            if (!IsEnabled)
                return;
            IsEnabled = timer.AutoReset;
            try
            {
                Handlers?.Invoke(timer, new(Clocks.Now));
            }
            catch (Exception e) when (e is not RunAbortedException)
            {
                Running.Simulation.Warn(
                    "task-failed",
                    $"A timer's Elapsed handler throws {e.GetType().Name}{AppFrames.Describe(e)}. "
                        + "The timer swallows it, so a device does not crash."
                );
            }
        }
    }
}
