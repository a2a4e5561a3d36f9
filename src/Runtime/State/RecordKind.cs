namespace ServiceLaunch.Runtime;

/// <summary>The class of a <see cref="Record"/>, as a snapshot names it.</summary>
internal enum RecordKind : byte
{
    Process = 1,
    Service,
    Start,
    Binding,
    Connection,
    Uid,
    Allowance,
    ForegroundApp,
    Timer,
    Message,
    Invocation,
    Instance,
    Dispatcher,
    Binder,
    Link,
    Broadcast,
    TimeBudget,
}
