namespace ServiceLaunch.Model;

/// <summary>The state of one ServiceConnection towards each service. It may be bound to several at once.</summary>
internal sealed class ConnectionHistory
{
    /// <summary>The state towards every service that is not among the connected ones.</summary>
    private ConnectionState others;
    private int[] connected = [];
    private int connectedCount;

    /// <summary>Connected if it is so to any service.</summary>
    public ConnectionState State => connectedCount > 0 ? ConnectionState.Connected : others;

    public ConnectionState StateTowards(Name? service) =>
        service is null ? State
        : IndexOf(service) >= 0 ? ConnectionState.Connected
        : others;

    /// <summary>
    /// Fires a trigger towards one service, or towards all if it is null. Returns null if the machine refuses.
    /// </summary>
    public Transition? Fire(
        Lifecycle<ConnectionState, ConnectionTrigger> machine,
        ConnectionTrigger trigger,
        Name? service
    )
    {
        var state = StateTowards(service);
        var transition = machine.Fire(ref state, trigger);
        if (service is null)
        {
            if (state != ConnectionState.Connected)
                (others, connectedCount) = (state, 0);
            return transition;
        }

        var index = IndexOf(service);
        if (state == ConnectionState.Connected && index < 0)
        {
            if (connectedCount == connected.Length)
                Array.Resize(ref connected, (connectedCount * 2) + 2);
            connected[connectedCount++] = service.Id;
        }
        else if (state != ConnectionState.Connected && index >= 0)
        {
            connected[index] = connected[--connectedCount];
        }

        return transition;
    }

    public void Transfer<TWay>(FieldCodec<TWay> codec)
    {
        codec.Byte(ref others);
        codec.Field(ref connectedCount);
        if (connectedCount > connected.Length)
            connected = new int[connectedCount];
        for (var i = 0; i < connectedCount; i++)
            codec.Field(ref connected[i]);
    }

    private int IndexOf(Name service) => connected.AsSpan(0, connectedCount).IndexOf(service.Id);
}
