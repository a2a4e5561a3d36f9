namespace ServiceLaunch.Runtime;

/// <summary>
/// Walks what Android keeps in hash tables. A walk is over a copy, so the table may change on the way. A judge tries
/// every order that it is offered, so a walk names the entries that it acts on, and orders that come to the same are
/// offered once.
/// </summary>
internal sealed class HashOrder(DeviceOptions options)
{
    public T[] Forwards<T>(RecordList<T> table, Predicate<T>? only = null)
        where T : Record => Ordered(Copy(table, only, backwards: false));

    public T[] Backwards<T>(RecordList<T> table)
        where T : Record => Ordered(Copy(table, null, backwards: true));

    /// <summary>
    /// A service's connections. Android files them by dispatcher, and each client has its own queue to be told in.
    /// </summary>
    public ConnectionRecord[] ToTell(RecordList<ConnectionRecord> table, Predicate<ConnectionRecord>? only = null)
    {
        var entries = Copy(table, only, backwards: true);
        return IsOpen(entries)
            ?
            [
                .. entries
                    .GroupBy(each => each.Client)
                    .SelectMany(client => OrderedGroups(client, each => each.Dispatcher)),
            ]
            : entries;
    }

    /// <summary>A dead client's connections. Of those that are alike only the last to go does anything.</summary>
    public ConnectionRecord[] ToRemove(RecordList<ConnectionRecord> table)
    {
        var entries = Copy(table, null, backwards: true);
        return IsOpen(entries)
            ? [.. OrderedGroups(entries, each => each.ServiceDead ? default : (each.Binding, each.AutoCreate))]
            : entries;
    }

    private static T[] Copy<T>(RecordList<T> table, Predicate<T>? only, bool backwards)
        where T : Record
    {
        if (table.Count == 0)
            return [];
        var entries = new T[table.Count];
        for (var i = 0; i < entries.Length; i++)
            entries[i] = table[backwards ? entries.Length - 1 - i : i];
        return only is null || Array.TrueForAll(entries, only) ? entries : Array.FindAll(entries, only);
    }

    private bool IsOpen<T>(T[] entries) => options.Choices is not null && entries.Length > 1;

    /// <summary>Unless another order is chosen, a group stands where its last entry did.</summary>
    private IEnumerable<T> OrderedGroups<T, TKey>(IEnumerable<T> entries, Func<T, TKey> key) =>
        Ordered(entries.Reverse().GroupBy(key).Reverse().ToArray()).SelectMany(group => group.Reverse());

    private T[] Ordered<T>(T[] entries)
    {
        for (var i = 0; options.Choices is { } choices && i < entries.Length - 1; i++)
        {
            var next = i + choices.NextEntry(entries.Length - i);
            (entries[i], entries[next]) = (entries[next], entries[i]);
        }

        return entries;
    }
}
