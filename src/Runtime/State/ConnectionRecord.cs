namespace ServiceLaunch.Runtime;

/// <summary>One bindService call that has not been undone.</summary>
internal sealed class ConnectionRecord() : Record(RecordKind.Connection)
{
    /// <summary>Null once the record is dead and nothing else refers to it.</summary>
    public ServiceRecord? Service;
    public IntentBindRecord Binding = null!;
    public ProcessRecord Client = null!;
    public ServiceDispatcher Dispatcher = null!;
    public BindFlags Flags;

    /// <summary>Its service record was brought down; a later record of the same service knows nothing of it.</summary>
    public bool ServiceDead;

    public bool AutoCreate => (Flags & BindFlags.AutoCreate) != 0;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        if (codec.Reading)
            (Service, ServiceDead) = (null, true);
        codec.Ref(ref Client);
        codec.Ref(ref Dispatcher);
    }

    /// <summary>
    /// The service's side is saved with the service, so that a dead connection does not keep an old record in the
    /// fingerprint.
    /// </summary>
    public void TransferWith<TWay>(ServiceRecord service, StateCodec<TWay> codec)
    {
        if (codec.Reading)
            Service = service;
        codec.Ref(ref Binding);
        codec.Byte(ref Flags);
        codec.Byte(ref ServiceDead);
    }
}
