namespace ServiceLaunch.Model;

/// <summary>The three machines.</summary>
internal sealed record Lifecycles(
    Lifecycle<ServiceState, ServiceTrigger> Service,
    Lifecycle<ProcessState, ProcessTrigger> Process,
    Lifecycle<ConnectionState, ConnectionTrigger> Connection
)
{
    public static readonly Lifecycles Standard = new(
        new("service", ServiceMachine.Define),
        new("process", ProcessMachine.Define),
        new("connection", ConnectionMachine.Define)
    );

    public IReadOnlyList<ILifecycle> All => [Service, Process, Connection];
}
