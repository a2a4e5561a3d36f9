namespace ServiceLaunch.Model;

internal enum DeathReason : byte
{
    Killed,
    Crash,
    Anr,
    StartTimeout,
    ForceStop,
    IsolatedNotNeeded,
    System,
}
