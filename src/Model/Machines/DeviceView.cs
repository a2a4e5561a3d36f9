namespace ServiceLaunch.Model;

/// <summary>The state of a device as the protocol shows it, and the state of each machine.</summary>
internal sealed record DeviceView(
    long Time,
    IReadOnlyList<Name> Pending,
    IReadOnlyList<Name> Restarting,
    IReadOnlyList<Name> Destroying,
    IReadOnlyList<int> Unnoticed,
    IReadOnlyList<ServiceView> Services,
    IReadOnlyList<ProcessView> Processes
);

internal sealed record ServiceView(
    Name Service,
    int? Pid,
    bool Started,
    bool Foreground,
    bool Delayed,
    int Connections,
    ServiceState State
);

internal sealed record ProcessView(
    int Pid,
    Name Process,
    IReadOnlyList<MessageKind> Queue,
    ProcessState State,
    IReadOnlyList<ConnectionView> Connections
);

internal sealed record ConnectionView(Name Connection, ConnectionState State);
