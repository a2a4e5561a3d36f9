namespace Android.Content;

/// <summary>A context that passes each call to another, which it may be given later.</summary>
public class ContextWrapper(Context? @base) : Context
{
    private Context? inner = @base;

    protected internal ContextWrapper(IntPtr javaReference, JniHandleOwnership transfer)
        : this(null) { }

    public virtual Context? BaseContext => inner;

    internal override Context? Implementation => inner?.Implementation;

    internal void Attach(ContextLink link) => AttachBaseContext(new ContextImpl(link));

    protected virtual void AttachBaseContext(Context? @base) =>
        inner = inner is null ? @base : throw new Java.Lang.IllegalStateException("Base context already set");
}
