namespace ServiceLaunch.Runtime;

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
}
