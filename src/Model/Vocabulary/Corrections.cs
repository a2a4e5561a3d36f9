namespace ServiceLaunch.Model;

/// <summary>
/// What real devices do and the recordings do not. A device does as the recordings unless it is set up with one of
/// these.
/// </summary>
[Flags]
internal enum Corrections
{
    None = 0,

    /// <summary>A start of over half the binder buffer reaches the system, but not the service.</summary>
    OneWayLimit = 1 << 0,

    /// <summary>A process can outlive the ANR for a missed startForeground, and then crashes.</summary>
    SurvivedAnr = 1 << 1,

    /// <summary>A uid that is born idle loses its service between onCreate and onStartCommand.</summary>
    IdleStopInAttach = 1 << 2,

    /// <summary>An isolated process with no service left is killed, even with a callback outstanding.</summary>
    IsolatedKill = 1 << 3,
}
