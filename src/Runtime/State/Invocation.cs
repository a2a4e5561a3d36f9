namespace ServiceLaunch.Runtime;

/// <summary>One callback into an app's code: its arguments, how far it has got, and what it returns.</summary>
internal sealed class Invocation() : Record(RecordKind.Invocation)
{
    public EventKind Callback;
    public InstalledApp App = null!;
    public ServiceInstance? Instance;
    public ServiceDispatcher? Dispatcher;
    public BroadcastRecord? Broadcast;
    public Name? Service;
    public Intent? Intent;

    /// <summary>The flags of onStartCommand, or the type that onTimeout is given.</summary>
    public int Flags;
    public int StartId;

    /// <summary>What onServiceConnected is given, or what onBind returns.</summary>
    public BinderNode? Binder;
    public StartResult StartResult;
    public bool WantsRebind;

    public bool Entered;

    /// <summary>Where the code goes on after it has blocked.</summary>
    public int ResumeAt;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Byte(ref Callback);
        codec.Field(ref App);
        codec.Ref(ref Instance);
        codec.Ref(ref Dispatcher);
        codec.Ref(ref Broadcast);
        codec.Field(ref Service);
        codec.Field(ref Intent);
        codec.Field(ref Flags);
        codec.StartId(ref StartId, Instance?.Token);
        codec.Ref(ref Binder);
        codec.Byte(ref Entered);
        codec.Field(ref ResumeAt);
    }
}
