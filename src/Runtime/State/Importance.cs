namespace ServiceLaunch.Runtime;

/// <summary>From best to worst.</summary>
internal enum Importance : byte
{
    Top,
    ForegroundService,
    BoundForeground,

    /// <summary>Bound with BIND_NOT_FOREGROUND by a process that is more important.</summary>
    TransientBackground,

    /// <summary>Also a process that is receiving a broadcast, which the service manager treats alike.</summary>
    Service,
    Cached,

    /// <summary>Not attached.</summary>
    NonExistent,
}
