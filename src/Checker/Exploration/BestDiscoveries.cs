using System.Collections.Concurrent;

namespace ServiceLaunch.Exploration;

/// <summary>
/// For each key, the discovery with the fewest outside steps, and among those the one with the fewest steps. One thread
/// may offer while others ask.
/// </summary>
internal sealed class BestDiscoveries
{
    private readonly ConcurrentDictionary<string, PendingDiscovery> byKey = [];
    private readonly List<string> keys = [];

    /// <summary>In the order that their keys were first met.</summary>
    public IEnumerable<PendingDiscovery> All => keys.Select(key => byKey[key]);

    public bool Wants(string key, int depth, int length) =>
        !byKey.TryGetValue(key, out var best) || (depth == best.Depth && length < best.Length);

    public void Offer(PendingDiscovery found)
    {
        var key = found.Discovery.Key;
        if (!Wants(key, found.Depth, found.Length))
            return;
        if (!byKey.ContainsKey(key))
            keys.Add(key);
        byKey[key] = found;
    }
}
