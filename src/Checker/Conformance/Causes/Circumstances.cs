namespace ServiceLaunch.Conformance;

/// <summary>
/// What a request does and how things stand for its service on Android, just before it. A fault is known by the
/// circumstances in which it strikes. Each flag is a complication, so the simplest run has the fewest.
/// </summary>
[Flags]
internal enum Circumstances : long
{
    None = 0,
    Start = 1L << 0,

    /// <summary>stopService or stopSelf.</summary>
    Stop = 1L << 1,
    StopSelf = 1L << 2,
    Bind = 1L << 3,
    Unbind = 1L << 4,
    Foreground = 1L << 5,

    /// <summary>The process of the service dies.</summary>
    Death = 1L << 6,
    TaskRemoval = 1L << 7,
    ForceStop = 1L << 8,
    Hide = 1L << 9,
    Time = 1L << 10,

    /// <summary>All of the above: what happens, as against how things stand.</summary>
    Actions = (1L << 11) - 1,

    /// <summary>The service is neither running nor being brought up.</summary>
    Idle = 1L << 11,
    Started = 1L << 12,

    /// <summary>A client with BIND_AUTO_CREATE remains.</summary>
    Held = 1L << 13,

    /// <summary>A client without BIND_AUTO_CREATE remains.</summary>
    WeakClients = 1L << 14,

    /// <summary>A client of either sort remains.</summary>
    Bound = 1L << 15,

    /// <summary>The request leaves nobody who needs the service.</summary>
    Ends = 1L << 16,

    /// <summary>The binding that is made or removed lacks BIND_AUTO_CREATE.</summary>
    Weak = 1L << 17,

    /// <summary>Another client has the same intent.</summary>
    SharedIntent = 1L << 18,

    /// <summary>The service has been bound with another intent.</summary>
    OtherIntent = 1L << 19,

    /// <summary>The service has had onUnbind for this intent.</summary>
    UnboundBefore = 1L << 20,

    /// <summary>The connection is bound already.</summary>
    SameConnection = 1L << 21,
    NullBinder = 1L << 22,
    Rebind = 1L << 23,

    /// <summary>This life of the service has outlasted a stop.</summary>
    StoppedBefore = 1L << 24,

    /// <summary>This life of the service began with a bind.</summary>
    BoundFirst = 1L << 25,

    /// <summary>The service has had an earlier life.</summary>
    Recreated = 1L << 26,
    WithStartId = 1L << 27,

    /// <summary>The start id is not the latest.</summary>
    OtherStartId = 1L << 28,

    /// <summary>The driver may count starts in its own way, and then take the start id to mean another start.</summary>
    DoubtfulStartId = 1L << 29,

    /// <summary>No enabled service matches the intent.</summary>
    Unresolved = 1L << 30,

    /// <summary>The intent has no component.</summary>
    ByFilter = 1L << 31,

    /// <summary>An earlier request has not settled.</summary>
    Race = 1L << 32,

    /// <summary>Some service is declared but disabled, and might match in the place of this one.</summary>
    BesideDisabled = 1L << 33,

    /// <summary>The service has been bound with this intent, but with other extras.</summary>
    OtherExtras = 1L << 34,
}
