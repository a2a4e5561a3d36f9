namespace ServiceLaunch.Runtime;

/// <summary>One bindService call that has not been undone.</summary>
internal sealed class ConnectionRecord() : Record(RecordKind.Connection)
{
    /// <summary>Null once the record is dead and nothing else refers to it.</summary>
    public ServiceRecord? Service;
    public IntentBindRecord Binding = null!;
    public ProcessRecord Client = null!;
    public ServiceDispatcher Dispatcher = null!;
    public bool AutoCreate;

    /// <summary>Its service record was brought down; a later record of the same service knows nothing of it.</summary>
    public bool ServiceDead;

    public override void Transfer(StateCodec codec)
    {
        if (codec.Reading) (Service, ServiceDead) = (null, true);
        codec.Ref(ref Client);
        codec.Ref(ref Dispatcher);
    }

    /// <summary>The service's side is saved with the service, so that a dead connection does not keep an old record in the fingerprint.</summary>
    public void TransferWith(ServiceRecord service, StateCodec codec)
    {
        if (codec.Reading) Service = service;
        codec.Ref(ref Binding);
        codec.Byte(ref AutoCreate);
        codec.Byte(ref ServiceDead);
    }
}

/// <summary>How far a service has got with one intent: asked for a binder, published it, been unbound.</summary>
internal sealed class IntentBindRecord() : Record(RecordKind.Binding)
{
    /// <summary>The first intent that was bound. Later ones differ at most in their extras.</summary>
    public Intent? Intent;
    public BinderNode? Binder;
    public bool Requested;
    public bool Received;

    /// <summary>The service has had onBind or onRebind, and no onUnbind since.</summary>
    public bool HasBound;
    public bool WantsRebind;

    public override void Transfer(StateCodec codec)
    {
        codec.Field(ref Intent);
        codec.Ref(ref Binder);
        codec.Bits(ref Requested, ref Received, ref HasBound, ref WantsRebind);
    }
}
