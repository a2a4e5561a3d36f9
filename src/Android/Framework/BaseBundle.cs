namespace Android.OS;

/// <summary>
/// Values by name. Its getters and setters, one pair for each type, are declared in Surface/Bundles.api.
/// </summary>
public partial class BaseBundle : JavaObject
{
    /// <summary>Java allows a null key.</summary>
    private const string NullKey = "\0";

    private protected BaseBundle() { }

    private protected BaseBundle(IntPtr javaReference, JniHandleOwnership transfer) { }

    public virtual bool IsEmpty => Values.Count == 0 && !IsOpen;

    internal Dictionary<string, object?> Values { get; } = [];

    /// <summary>
    /// It comes from a search that has no test body and so does not know what the app sends. It has each key that is
    /// asked for.
    /// </summary>
    internal bool IsOpen { get; set; }

    public virtual int Size() => Values.Count;

    public virtual void Clear() => Values.Clear();

    public virtual ICollection<string>? KeySet() => [.. Values.Keys];

    public virtual bool ContainsKey(string? key) => Values.ContainsKey(key ?? NullKey);

    public virtual void Remove(string? key) => Values.Remove(key ?? NullKey);

    public virtual JavaObject? Get(string? key) =>
        Get<object?>(key, null) switch
        {
            string text => text,
            bool yes => yes,
            int number => number,
            long number => number,
            float number => number,
            double number => number,
            var other => other is null or JavaObject
                ? (JavaObject?)other
                : throw Running.NotModelled("Bundle.Get of an array"),
        };

    public override string ToString() => $"Bundle[{Marshalling.Show(Values)}]";

    internal void Put(string? key, object? value) => Values[key ?? NullKey] = value;

    /// <summary>The default stands for a value that is missing, or of another type.</summary>
    internal T Get<T>(string? key, T defaultValue)
    {
        if (Values.TryGetValue(key ?? NullKey, out var value))
            return Marshalling.Receive(value) is T typed ? typed : defaultValue;
        if (!IsOpen)
            return defaultValue;
        var isMadeUp = defaultValue is null && typeof(T) == typeof(string);
        var given = isMadeUp ? "\"1\"" : "the default";
        Running.AnySimulation?.Assume(
            "unknown-extra",
            $"The search does not know the extra '{key}', and gives {given}. "
                + "Name the app's intents in ServiceSearchOptions.Intents."
        );

        // It parses as a number too.
        return isMadeUp ? (T)(object)"1" : defaultValue;
    }

    internal void CopyFrom(IEnumerable<KeyValuePair<string, object?>> others)
    {
        foreach (var (key, value) in others.ToList())
            Values[key] = Marshalling.Copy(value);
    }
}
