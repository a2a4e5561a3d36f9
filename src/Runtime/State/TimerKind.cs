namespace ServiceLaunch.Runtime;

/// <summary>What a timer is for.</summary>
internal enum TimerKind : byte
{
    ProcessStartTimeout,
    CallbackTimeout,
    Restart,
    RespaceRestarts,
    BackgroundStartTimeout,
    FillBackgroundSlot,
    ForegroundDeadline,
    ForegroundAnr,
    ForegroundCrash,
    ShortServiceTimeout,
    ShortServiceAnr,
    UpdateForegroundApps,
    IdleUids,
    ExtendAllowance,
    EndAllowance,
    Unblock,
    BindApplicationTimeout,
    StartFailure,
    TimeLimit,
    TimeLimitCrash,
    MissingChannel,
    BadLayout,
    ForcedKill,
    DemoteRestricted,
    NextBroadcast,
    EndToken,
}
