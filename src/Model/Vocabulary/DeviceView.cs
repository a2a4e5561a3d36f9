namespace ServiceLaunch.Model;

/// <summary>A message in the queue of a main thread.</summary>
internal enum MessageKind : byte
{
    Attach,
    BindApplication,
    CreateService,
    ServiceArgs,
    BindService,
    UnbindService,
    StopService,
    TimeoutService,
    ScheduleCrash,
    Connected,
    Death,
    CleanUpContext,

    /// <summary>Work that the app posted to its own main thread.</summary>
    Runnable,

    /// <summary>The rest of a message whose callback blocked.</summary>
    Resume,
}

/// <summary>The state of a device as the protocol shows it, and the state of each machine.</summary>
internal sealed record DeviceView(
    long Time,
    IReadOnlyList<Name> Pending,
    IReadOnlyList<Name> Restarting,
    IReadOnlyList<Name> Destroying,
    IReadOnlyList<int> Unnoticed,
    IReadOnlyList<ServiceView> Services,
    IReadOnlyList<ProcessView> Processes);

internal sealed record ServiceView(Name Service, int? Pid, bool Started, bool Foreground, bool Delayed, int Connections, ServiceState State);

internal sealed record ProcessView(int Pid, Name Process, IReadOnlyList<MessageKind> Queue, ProcessState State, IReadOnlyList<ConnectionView> Connections);

internal sealed record ConnectionView(Name Connection, ConnectionState State);
