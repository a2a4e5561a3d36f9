namespace ServiceLaunch.Model;

/// <summary>Why a process died.</summary>
internal enum DeathReason : byte
{
    Killed,
    Crash,
    Anr,
    StartTimeout,
    ForceStop,
    IsolatedNotNeeded,
    System,
    TaskRemoved,
}
