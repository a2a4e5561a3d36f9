using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>The simulated clock, for code that runs in one of the device's processes.</summary>
public static class SystemClock
{
    /// <summary>Milliseconds since the boot.</summary>
    public static long UptimeMillis() => HostedProcess.Running.Simulation.Device.Part<Runtime.Clock>().Now;

    /// <summary>The same as <see cref="UptimeMillis"/>, because the device never sleeps.</summary>
    public static long ElapsedRealtime() => UptimeMillis();
}
