namespace ServiceLaunch.Runtime;

/// <summary>From best to worst.</summary>
internal enum Importance : byte
{
    Top,
    ForegroundService,
    BoundForeground,
    Service,
    Cached,

    /// <summary>Not attached.</summary>
    NonExistent,
}
