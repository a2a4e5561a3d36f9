using System.Globalization;
using System.IO.Hashing;

namespace ServiceLaunch.Android;

/// <summary>Values by name. It crosses to another process, or through the system, as a copy.</summary>
public sealed class Bundle
{
    private readonly Dictionary<string, object?> values = [];

    /// <summary>Whether it has no keys.</summary>
    public bool IsEmpty => values.Count == 0;

    /// <summary>The bytes that <see cref="ToString"/> leaves out.</summary>
    internal int BinarySize => values.Values.OfType<byte[]>().Sum(bytes => bytes.Length);

    /// <summary>Whether it has the key, even with null as its value.</summary>
    public bool ContainsKey(string key) => values.ContainsKey(key);

    /// <summary>Removes the key, if it is there.</summary>
    public void Remove(string key) => values.Remove(key);

    /// <summary>Copies in every value of another bundle.</summary>
    public void PutAll(Bundle bundle) => PutAll(bundle.values);

    /// <summary>Sets a value.</summary>
    public void PutString(string key, string? value) => values[key] = value;

    /// <summary>The value, or null if there is none of this type.</summary>
    public string? GetString(string key) => values.GetValueOrDefault(key) as string;

    /// <summary>Sets a value.</summary>
    public void PutInt(string key, int value) => values[key] = value;

    /// <summary>The value, or the default if there is none of this type.</summary>
    public int GetInt(string key, int defaultValue = 0) => values.GetValueOrDefault(key) as int? ?? defaultValue;

    /// <summary>Sets a value.</summary>
    public void PutLong(string key, long value) => values[key] = value;

    /// <summary>The value, or the default if there is none of this type.</summary>
    public long GetLong(string key, long defaultValue = 0) => values.GetValueOrDefault(key) as long? ?? defaultValue;

    /// <summary>Sets a value.</summary>
    public void PutBoolean(string key, bool value) => values[key] = value;

    /// <summary>The value, or the default if there is none of this type.</summary>
    public bool GetBoolean(string key, bool defaultValue = false) =>
        values.GetValueOrDefault(key) as bool? ?? defaultValue;

    /// <summary>Sets a value.</summary>
    public void PutDouble(string key, double value) => values[key] = value;

    /// <summary>The value, or the default if there is none of this type.</summary>
    public double GetDouble(string key, double defaultValue = 0) =>
        values.GetValueOrDefault(key) as double? ?? defaultValue;

    /// <summary>Sets a value.</summary>
    public void PutByteArray(string key, byte[]? value) => values[key] = value;

    /// <summary>The value, or null if there is none of this type.</summary>
    public byte[]? GetByteArray(string key) => values.GetValueOrDefault(key) as byte[];

    /// <summary>Sets a value.</summary>
    public void PutStringArray(string key, string[]? value) => values[key] = value;

    /// <summary>The value, or null if there is none of this type.</summary>
    public string[]? GetStringArray(string key) => values.GetValueOrDefault(key) as string[];

    /// <summary>The keys in order, with their values. Bundles that differ have different texts.</summary>
    public override string ToString() =>
        "{"
        + string.Join(
            ", ",
            values
                .OrderBy(pair => pair.Key, StringComparer.Ordinal)
                .Select(pair => $"{ShowKey(pair.Key)}={Show(pair.Value)}")
        )
        + "}";

    internal IReadOnlyDictionary<string, object?> Values => values;

    internal void Put(string key, object? value) => values[key] = value;

    internal void PutAll(IReadOnlyDictionary<string, object?> others)
    {
        foreach (var (key, value) in others.ToList())
            values[key] = value is Array array ? array.Clone() : value;
    }

    internal Bundle Copy()
    {
        var copy = new Bundle();
        copy.PutAll(this);
        return copy;
    }

    private static string ShowKey(string key) =>
        key.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_') ? key : Show(key);

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            string text => "\""
                + text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)
                + "\"",
            string[] texts => $"[{string.Join(", ", texts.Select(Show))}]",
            byte[] bytes => $"byte[{bytes.Length}]#{XxHash3.HashToUInt64(bytes):x}",
            bool yes => yes ? "true" : "false",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)
                + value switch
                {
                    long => "L",
                    double => "d",
                    _ => "",
                },
        };
}
