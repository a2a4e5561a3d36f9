using System.Collections.Concurrent;

namespace ServiceLaunch.Model;

/// <summary>
/// Gives each distinct value one object and one small number, so that a snapshot stores only the number.
/// </summary>
internal sealed class InternTable<TKey, TValue>(Func<TKey, int, TValue> create)
    where TKey : notnull
    where TValue : class
{
    private readonly ConcurrentDictionary<TKey, TValue> byKey = new();
    private readonly Lock gate = new();
    private volatile TValue?[] byId = new TValue?[64];
    private int lastId;

    /// <summary>The value with this number; 0 stands for null.</summary>
    public TValue? this[int id] => byId[id];

    public TValue Get(TKey key)
    {
        if (byKey.TryGetValue(key, out var known))
            return known;
        lock (gate)
        {
            if (byKey.TryGetValue(key, out known))
                return known;
            var id = ++lastId;
            var value = create(key, id);
            var values = byId;
            if (id >= values.Length)
                Array.Resize(ref values, id * 2);
            values[id] = value;
            byId = values;
            return byKey[key] = value;
        }
    }
}
