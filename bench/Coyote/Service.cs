namespace ServiceLaunch.Bench.Coyote;

/// <summary>The actor model's service record.</summary>
internal sealed class Service
{
    public bool Started,
        CallStart,
        Hosted,
        Running,
        Pending,
        Restarting,
        Requested,
        Received,
        HasBound;
    public int Nesting,
        LastStartId;

    public List<(int Id, int Deliveries, bool Sent)> Starts { get; set; } = [];

    /// <summary>Each connection, and whether it has BIND_AUTO_CREATE.</summary>
    public Dictionary<int, bool> Connections { get; } = [];

    public bool IsNeeded => Started || Connections.ContainsValue(true);

    public void ForgetHost() => Hosted = Running = Requested = Received = HasBound = false;
}
