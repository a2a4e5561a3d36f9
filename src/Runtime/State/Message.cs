namespace ServiceLaunch.Runtime;

/// <summary>A message for a main thread. Which fields it uses depends on its kind.</summary>
internal sealed class Message() : Record(RecordKind.Message)
{
    public MessageKind Kind;

    /// <summary>The token of the service that it is for.</summary>
    public ServiceRecord? Token;
    public Intent? Intent;
    public int StartId;

    /// <summary>The flags of a start, the type that has timed out, or a <see cref="CrashOrder"/>.</summary>
    public int Flags;
    public BroadcastRecord? Broadcast;
    public bool TaskRemoved;
    public bool Rebind;

    public ServiceDispatcher? Dispatcher;
    public Name? Service;
    public BinderNode? Binder;
    public bool BindingDied;

    /// <summary>What users' code posted. It cannot be saved.</summary>
    public object? Work;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Byte(ref Kind);
        if (Kind <= MessageKind.BindApplication)
            return;
        if (Kind == MessageKind.Receiver)
        {
            codec.Ref(ref Broadcast);
            return;
        }

        codec.Bits(ref TaskRemoved, ref Rebind, ref BindingDied);
        if (Kind >= MessageKind.Connected)
        {
            codec.Ref(ref Dispatcher);
            codec.Field(ref Service);
            codec.Ref(ref Binder);
            return;
        }

        codec.Ref(ref Token);
        codec.Field(ref Intent);
        codec.StartId(ref StartId, Token);
        codec.Field(ref Flags);
    }
}
