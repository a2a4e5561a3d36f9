namespace ServiceLaunch.Runtime;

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
}
