namespace ServiceLaunch.Runtime;

/// <summary>A Service object.</summary>
internal sealed class ServiceInstance() : Record(RecordKind.Instance)
{
    public ServiceRecord Token = null!;
    public BinderNode? Binder;

    /// <summary>A newer instance has taken over its token, so no message reaches it any more.</summary>
    public bool Replaced;

    /// <summary>The user's own object. It cannot be saved.</summary>
    public object? Code;

    public InstanceHistory History { get; } = new();

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Ref(ref Token);
        codec.Ref(ref Binder);
        codec.Byte(ref Replaced);
        codec.StartId(ref History.HighestStartId, Token);
        History.TransferBindings(codec);
    }
}
