namespace ServiceLaunch.Conformance;

/// <summary>
/// What else may go wrong as a mere consequence, once a driver has departed from Android in some way.
/// </summary>
internal enum Reach
{
    /// <summary>Nothing: only the one event is wrong.</summary>
    Event,

    /// <summary>
    /// Whatever depends on when callbacks run, which shows only if calls come before the device settles.
    /// </summary>
    Timing,

    /// <summary>The binding callbacks of the service, and what its clients are told.</summary>
    Binding,

    /// <summary>Everything about the service.</summary>
    Life,
}
