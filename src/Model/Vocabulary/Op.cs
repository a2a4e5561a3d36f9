namespace ServiceLaunch.Model;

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
}
