using System.Globalization;

namespace Java.Lang;

/// <summary>A number as a Java object. Equal ones of the same class are equal.</summary>
public abstract class Number : Object
{
    private readonly IConvertible value;

    private protected Number(IConvertible value) => this.value = value;

    public int IntValue() => (int)LongValue();

    public long LongValue() => value is long whole ? whole : (long)DoubleValue();

    public float FloatValue() => (float)DoubleValue();

    public double DoubleValue() => value.ToDouble(null);

    public override bool Equals(Object? obj) => obj is Number other && value.Equals(other.value);

    public override int GetHashCode() => value.GetHashCode();

    public override string ToString() => value.ToString(CultureInfo.InvariantCulture);
}

/// <summary>An int as a Java object.</summary>
public sealed class Integer(int value) : Number(value)
{
    public const int MaxValue = int.MaxValue;
    public const int MinValue = int.MinValue;

    public static Integer ValueOf(int i) => new(i);

    public static int ParseInt(string s) =>
        int.TryParse(s, CultureInfo.InvariantCulture, out var parsed) ? parsed : throw new NumberFormatException(s);

    public static string ToString(int i) => i.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A long as a Java object.</summary>
public sealed class Long(long value) : Number(value)
{
    public const long MaxValue = long.MaxValue;
    public const long MinValue = long.MinValue;

    public static Long ValueOf(long l) => new(l);
}

/// <summary>A float as a Java object.</summary>
public sealed class Float(float value) : Number(value);

/// <summary>A double as a Java object.</summary>
public sealed class Double(double value) : Number(value);

/// <summary>A bool as a Java object.</summary>
public sealed class Boolean(bool value) : Object
{
    public bool BooleanValue() => value;

    public override bool Equals(Object? obj) => obj is Boolean other && value == other.BooleanValue();

    public override int GetHashCode() => value.GetHashCode();

    public override string ToString() => value ? "true" : "false";
}
