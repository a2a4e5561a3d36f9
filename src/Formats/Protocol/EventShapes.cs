namespace ServiceLaunch.Protocol;

/// <summary>Which keys each event has in the protocol.</summary>
internal static class EventShapes
{
    public static EventKeys Keys(this EventKind kind) =>
        kind switch
        {
            EventKind.ProcessStarted or EventKind.Anr => EventKeys.None,
            EventKind.ProcessDied => EventKeys.Reason,
            EventKind.ApplicationCreated => EventKeys.Package,
            EventKind.OnStartCommand => EventKeys.Service | EventKeys.Intent | EventKeys.Flags | EventKeys.StartId,
            EventKind.OnBind or EventKind.OnRebind or EventKind.OnUnbind => EventKeys.Service | EventKeys.Intent,
            EventKind.OnTimeout => EventKeys.Service | EventKeys.StartId | EventKeys.Type,
            EventKind.OnReceive => EventKeys.Receiver | EventKeys.Action,
            EventKind.Returned => EventKeys.Call | EventKeys.Value,
            EventKind.Threw => EventKeys.Call | EventKeys.Exception,
            EventKind.Crash or EventKind.ExceptionHandled => EventKeys.Exception,
            EventKind.RestartScheduled => EventKeys.Service | EventKeys.Delay,
            EventKind.ConnectionLeaked => EventKeys.Connection,
            _ => kind.IsConnectionCallback() ? EventKeys.Connection | EventKeys.Service : EventKeys.Service,
        };

    /// <summary>Whether the event happens in a process, and not in the system.</summary>
    public static bool HasProcess(this EventKind kind) => kind != EventKind.RestartScheduled;
}
