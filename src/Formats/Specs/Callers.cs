namespace ServiceLaunch.Specs;

/// <summary>What code outside a service does to it, and so what <c>explore</c> tries.</summary>
[Flags]
internal enum Callers
{
    None = 0,
    StartService = 1 << 0,
    StartForegroundService = 1 << 1,
    StopService = 1 << 2,
    BindService = 1 << 3,

    /// <summary>A receiver of the boot broadcast starts it.</summary>
    Boot = 1 << 4,

    /// <summary>Its starts also come while the app is not visible.</summary>
    Background = 1 << 5,
}
