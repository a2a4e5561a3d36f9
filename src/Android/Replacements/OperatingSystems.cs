namespace ServiceLaunch.StandIn;

/// <summary>The app runs on Android, at the level of the device.</summary>
[Replaces(typeof(OperatingSystem))]
public static class OperatingSystems
{
    public static bool IsAndroid() => true;

    public static bool IsAndroidVersionAtLeast(int major, int minor, int build, int revision) =>
        (Running.Simulation.Platform.Api, 0).CompareTo((major, minor)) >= 0;

    public static bool IsOSPlatform(string platform) => platform.Equals("android", StringComparison.OrdinalIgnoreCase);

    public static bool IsOSPlatformVersionAtLeast(string platform, int major, int minor, int build, int revision) =>
        IsOSPlatform(platform) && IsAndroidVersionAtLeast(major, minor, build, revision);

    public static bool IsLinux() => false;

    public static bool IsMacOS() => false;

    public static bool IsWindows() => false;
}
