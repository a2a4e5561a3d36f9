namespace ServiceLaunch.Model;

internal enum EventKind : byte
{
    ProcessStarted,
    ProcessDied,
    ApplicationCreated,
    OnCreate,
    OnStartCommand,
    OnBind,
    OnRebind,
    OnUnbind,
    OnTaskRemoved,
    OnTimeout,
    OnDestroy,
    OnServiceConnected,
    OnServiceDisconnected,
    OnBindingDied,
    OnNullBinding,
    Returned,
    Threw,
    Crash,
    Anr,
    RestartScheduled,
    ConnectionLeaked,
    ExceptionHandled,
}
