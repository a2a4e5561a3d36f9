namespace ServiceLaunch.Runtime;

/// <summary>Decides what the protocol leaves open within a single step. The answer 0 is always what the recordings do.</summary>
internal interface IChoices
{
    /// <summary>Which of the <paramref name="remaining"/> entries of a hash table comes next.</summary>
    int NextEntry(int remaining);

    /// <summary>Whether to do the right thing where Android has this defect.</summary>
    bool Repairs(Defect defect);
}

/// <summary>
/// Walks what Android keeps in hash tables. A walk is over a copy, so the table may change on the way. A walk that acts on only some
/// entries says which, because a judge tries every order of those that it is given.
/// </summary>
internal sealed class HashOrder(DeviceOptions options)
{
    public T[] Forwards<T>(RecordList<T> table, Predicate<T>? only = null)
        where T : Record => Walk(table, only, backwards: false);

    public T[] Backwards<T>(RecordList<T> table, Predicate<T>? only = null)
        where T : Record => Walk(table, only, backwards: true);

    private T[] Walk<T>(RecordList<T> table, Predicate<T>? only, bool backwards)
        where T : Record
    {
        if (table.Count == 0) return [];
        var entries = new T[table.Count];
        for (var i = 0; i < entries.Length; i++) entries[i] = table[backwards ? entries.Length - 1 - i : i];
        if (only is not null && !Array.TrueForAll(entries, only)) entries = Array.FindAll(entries, only);
        for (var i = 0; options.Choices is { } choices && i < entries.Length - 1; i++)
        {
            var next = i + choices.NextEntry(entries.Length - i);
            (entries[i], entries[next]) = (entries[next], entries[i]);
        }

        return entries;
    }
}
