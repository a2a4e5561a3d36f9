namespace ServiceLaunch.Model;

/// <summary>What the cause of a broadcast grants to the receiver's app.</summary>
/// <param name="Duration">How long the app is on the temporary allowlist, or 0.</param>
/// <param name="PermitsForegroundStarts">Whether it may start foreground services for that long.</param>
/// <param name="GivesToken">Whether the receiver's process counts as in use for ten seconds.</param>
internal readonly record struct BroadcastGrant(
    long Duration,
    bool PermitsForegroundStarts = false,
    bool GivesToken = false
);
