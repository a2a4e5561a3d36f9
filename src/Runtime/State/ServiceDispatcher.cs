namespace ServiceLaunch.Runtime;

/// <summary>The client's end of one ServiceConnection on one context, from its first bind to its unbind.</summary>
internal sealed class ServiceDispatcher() : Record(RecordKind.Dispatcher)
{
    public Name? Name;
    public InstalledApp App = null!;
    public CallContext Context;

    /// <summary>The service whose context it was bound on, if any.</summary>
    public ServiceInstance? Owner;

    /// <summary>Its context has been destroyed, and the clean-up is queued.</summary>
    public bool Leaked;

    /// <summary>The defects that have struck it, as bits.</summary>
    public long Causes;

    public ConnectionHistory History { get; } = new();

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.ConnectionName(this);
        codec.Field(ref App);
        codec.Byte(ref Context);
        codec.Ref(ref Owner);
        codec.Byte(ref Leaked);
        codec.Field(ref Causes);
        History.Transfer(codec);
    }
}
