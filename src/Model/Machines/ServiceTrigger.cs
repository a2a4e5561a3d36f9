namespace ServiceLaunch.Model;

/// <summary>The triggers of <see cref="ServiceMachine"/>.</summary>
internal enum ServiceTrigger : byte
{
    // What the system decides.
    Delay,
    AwaitProcess,
    Withdraw,
    ScheduleRestart,
    ScheduleCreate,
    BringDown,
    LoseHost,

    // What the app sees, in the order of EventKind.
    OnCreate,
    OnStartCommand,
    OnBind,
    OnRebind,
    OnUnbind,
    OnTaskRemoved,
    OnTimeout,
    OnDestroy,
}
