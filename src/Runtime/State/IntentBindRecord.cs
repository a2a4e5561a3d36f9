namespace ServiceLaunch.Runtime;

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

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Intent);
        codec.Ref(ref Binder);
        codec.Bits(ref Requested, ref Received, ref HasBound, ref WantsRebind);
    }
}
