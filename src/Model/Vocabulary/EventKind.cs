namespace ServiceLaunch.Model;

/// <summary>What an event reports.</summary>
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
    OnReceive,
}
