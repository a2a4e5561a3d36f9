namespace ServiceLaunch.Runtime;

/// <summary>A binder object, which lives as long as the process that made it.</summary>
internal sealed class BinderNode() : Record(RecordKind.Binder)
{
    public ProcessRecord Owner = null!;

    /// <summary>The object that users' code returned from onBind. It cannot be saved.</summary>
    public object? Target;

    public void Transfer<TWay>(StateCodec<TWay> codec) => codec.Ref(ref Owner);
}
