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
