namespace Java.Lang;

/// <summary>The base of Java's exceptions.</summary>
public class Throwable : System.Exception, IJavaObject
{
    public Throwable()
        : this(message: null, cause: null) { }

    public Throwable(string? message)
        : this(message, null) { }

    public Throwable(Throwable? cause)
        : this(cause?.Message, cause) { }

    public Throwable(string? message, Throwable? cause)
        : base(message, cause) { }

    private Throwable(System.Exception wrapped, string message)
        : base(message, wrapped) { }

    public IntPtr Handle => 1;

    public Class? Class => Class.FromType(GetType());

    public virtual Throwable? Cause => InnerException as Throwable;

    public virtual string? LocalizedMessage => Message;

    public static Throwable FromException(System.Exception e) => e as Throwable ?? new(e, e.Message);

    public static System.Exception ToException(Throwable e) => e;

    public virtual void PrintStackTrace() { }

    public void Dispose() => GC.SuppressFinalize(this);
}
