namespace ServiceLaunch.Runtime;

/// <summary>A binder that a connection was given and still holds.</summary>
internal sealed class BinderLink() : Record(RecordKind.Link)
{
    public ServiceDispatcher Dispatcher = null!;
    public Name? Service;
    public BinderNode Binder = null!;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Ref(ref Dispatcher);
        codec.Field(ref Service);
        codec.Ref(ref Binder);
    }
}
