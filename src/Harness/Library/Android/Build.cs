using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>Facts about the simulated device, for code that runs in one of its processes.</summary>
public static class Build
{
    /// <summary>The version of Android.</summary>
    public static class VERSION
    {
        /// <summary>The API level.</summary>
        public static BuildVersionCodes SdkInt => (BuildVersionCodes)HostedProcess.Running.Simulation.Device.Setup.Api;
    }
}

/// <summary>The simulated clock, for code that runs in one of the device's processes.</summary>
public static class SystemClock
{
    /// <summary>Milliseconds since the boot.</summary>
    public static long UptimeMillis() => HostedProcess.Running.Simulation.Device.Part<Runtime.Clock>().Now;

    /// <summary>The same as <see cref="UptimeMillis"/>, because the device never sleeps.</summary>
    public static long ElapsedRealtime() => UptimeMillis();
}

/// <summary>API levels by name.</summary>
public enum BuildVersionCodes
{
    /// <summary>API 23.</summary>
    M = 23,

    /// <summary>API 24.</summary>
    N = 24,

    /// <summary>API 25.</summary>
    NMr1 = 25,

    /// <summary>API 26.</summary>
    O = 26,

    /// <summary>API 27.</summary>
    OMr1 = 27,

    /// <summary>API 28.</summary>
    P = 28,

    /// <summary>API 29.</summary>
    Q = 29,

    /// <summary>API 30.</summary>
    R = 30,

    /// <summary>API 31.</summary>
    S = 31,

    /// <summary>API 32.</summary>
    SV2 = 32,

    /// <summary>API 33.</summary>
    Tiramisu = 33,

    /// <summary>API 34.</summary>
    UpsideDownCake = 34,
}
