namespace Android.OS;

/// <summary>
/// The arguments or results of a binder call, as a list of values. A position counts values, not bytes.
/// </summary>
public sealed partial class Parcel : JavaObject
{
    private readonly List<object?> values = [];
    private int position;

    public static Parcel Obtain() => new();

    public void Recycle() { }

    public int DataPosition() => position;

    public void SetDataPosition(int pos) => position = pos;

    public void EnforceInterface(string interfaceName)
    {
        if (Read<string>() != interfaceName)
            throw new Java.Lang.SecurityException("Binder invocation to an incorrect interface");
    }

    public void ReadException()
    {
        if (Read<Exception>() is { } thrown)
            throw thrown;
    }

    internal void Write(object? value)
    {
        values.Add(Marshalling.Copy(value));
        position = values.Count;
    }

    /// <summary>Past the end, or where the value is of another type, it is zero or null.</summary>
    internal T? Read<T>() =>
        position < values.Count && Marshalling.Receive(values[position++]) is T value ? value : default;

    /// <summary>Puts an exception in place of what the host had written so far.</summary>
    internal void Fail(Exception thrown)
    {
        values.Clear();
        values.Add(thrown);
        position = 0;
    }

    internal Parcel Copy()
    {
        var copy = new Parcel();
        copy.values.AddRange(values);
        return copy;
    }
}
