namespace Java.Lang;

/// <summary>A string as a Java object.</summary>
public sealed partial class String(string original) : Object, ICharSequence
{
    public int Length() => original.Length;

    public override bool Equals(Object? obj) => obj is String other && original == other.ToString();

    public override int GetHashCode() => original.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => original;
}
