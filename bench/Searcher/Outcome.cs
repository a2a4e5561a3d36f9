namespace ServiceLaunch.Bench;

/// <summary>
/// How things stand when nothing can run. <c>Connections</c> are those of the service record; <c>Bound</c> and
/// <c>Connected</c> count the client's. A <c>Stillborn</c> host died before it attached, so the system still waits for
/// it.
/// </summary>
internal sealed record Outcome(
    bool Listed,
    bool Started,
    bool Hosted,
    bool Running,
    bool Pending,
    bool Restarting,
    bool Destroying,
    int Connections,
    bool HostAlive,
    bool Stillborn,
    int Bound,
    int Connected
);
