using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace ServiceLaunch.StandIn;

/// <summary>Each call waits in simulation until the real one would not have to.</summary>
[Replaces(typeof(BlockingCollection<>))]
public static class BlockingCollections
{
    public static void Add<T>(BlockingCollection<T> items, T item) => Add(items, item, CancellationToken.None);

    public static void Add<T>(BlockingCollection<T> items, T item, CancellationToken token) =>
        TryAdd(items, item, Timeout.Infinite, token);

    public static bool TryAdd<T>(BlockingCollection<T> items, T item, int ms) =>
        TryAdd(items, item, ms, CancellationToken.None);

    public static bool TryAdd<T>(BlockingCollection<T> items, T item, TimeSpan timeout) =>
        TryAdd(items, item, (int)timeout.Ms());

    public static bool TryAdd<T>(BlockingCollection<T> items, T item, int ms, CancellationToken token)
    {
        Wait(
            "BlockingCollection.Add",
            () => items.Count != items.BoundedCapacity || items.IsAddingCompleted,
            ms,
            token
        );
        return items.TryAdd(item);
    }

    public static T Take<T>(BlockingCollection<T> items) => Take(items, CancellationToken.None);

    public static T Take<T>(BlockingCollection<T> items, CancellationToken token) =>
        TryTake(items, out var item, Timeout.Infinite, token) ? item : items.Take(token);

    public static bool TryTake<T>(BlockingCollection<T> items, [MaybeNullWhen(false)] out T item, int ms) =>
        TryTake(items, out item, ms, CancellationToken.None);

    public static bool TryTake<T>(BlockingCollection<T> items, [MaybeNullWhen(false)] out T item, TimeSpan timeout) =>
        TryTake(items, out item, (int)timeout.Ms());

    public static bool TryTake<T>(
        BlockingCollection<T> items,
        [MaybeNullWhen(false)] out T item,
        int ms,
        CancellationToken token
    )
    {
        Wait("BlockingCollection.Take", () => items.Count > 0 || items.IsAddingCompleted, ms, token);
        return items.TryTake(out item);
    }

    public static IEnumerable<T> GetConsumingEnumerable<T>(BlockingCollection<T> items) =>
        GetConsumingEnumerable(items, CancellationToken.None);

    public static IEnumerable<T> GetConsumingEnumerable<T>(BlockingCollection<T> items, CancellationToken token)
    {
        while (TryTake(items, out var item, Timeout.Infinite, token))
            yield return item;
    }

    /// <summary>
    /// A collection that is disposed ends the wait, and the real call then throws on the app's thread.
    /// </summary>
    private static void Wait(string call, Func<bool> condition, int ms, CancellationToken token) =>
        Running.Wait(
            call,
            () =>
            {
                try
                {
                    return condition();
                }
                catch (ObjectDisposedException)
                {
                    return true;
                }
            },
            ms,
            token
        );
}
