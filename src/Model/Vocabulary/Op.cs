namespace ServiceLaunch.Model;

/// <summary>What a step does.</summary>
internal enum Op : byte
{
    StartService,
    StartForegroundService,
    StopService,
    BindService,
    UnbindService,
    StopSelf,
    StartForeground,
    StopForeground,
    Throw,
    Block,
    FinishActivity,

    // The user, the kernel and the scheduler. All before this are calls from an app.
    Launch,
    Hide,
    RemoveTask,
    ForceStop,
    Kill,
    Run,
    Notice,
    Advance,
    Settle,
    Wait,
    Broadcast,
    ScreenOff,
    ScreenOn,
    Memory,

    // These, and any that are added after them, are about one app.
    Update,
    BeginUpdate,
    EndUpdate,
    Swipe,
    Restrict,
    Unrestrict,
    Consent,
}
