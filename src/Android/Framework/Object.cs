using System.Diagnostics.CodeAnalysis;

namespace Java.Lang;

/// <summary>
/// The base of all that has a Java peer. Here there is none, so disposing an object leaves it usable.
/// </summary>
public partial class Object : IJavaObject, Java.Interop.IJavaPeerable
{
    public Object() { }

    public Object(IntPtr handle, JniHandleOwnership transfer) { }

    public IntPtr Handle { get; private set; } = 1;

    public Class Class => Class.FromType(GetType());

    [return: NotNullIfNotNull(nameof(value))]
    public static implicit operator Object?(string? value) => value is null ? null : new String(value);

    public static implicit operator Object(bool value) => new Boolean(value);

    public static implicit operator Object(int value) => new Integer(value);

    public static implicit operator Object(long value) => new Long(value);

    public static implicit operator Object(float value) => new Float(value);

    public static implicit operator Object(double value) => new Double(value);

    public static explicit operator string?(Object? value) => value?.ToString();

    public static explicit operator bool(Object value) => ((Boolean)value).BooleanValue();

    public static explicit operator int(Object value) => ((Number)value).IntValue();

    public static explicit operator long(Object value) => ((Number)value).LongValue();

    public static explicit operator float(Object value) => ((Number)value).FloatValue();

    public static explicit operator double(Object value) => ((Number)value).DoubleValue();

    public virtual bool Equals(Object? obj) => ReferenceEquals(this, obj);

    public override bool Equals(object? obj) => Equals(obj as Object);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() => Class.Name;

    public void Dispose()
    {
        Dispose(disposing: true);
        Handle = IntPtr.Zero;
        GC.SuppressFinalize(this);
    }

    protected virtual void Dispose(bool disposing) { }
}
