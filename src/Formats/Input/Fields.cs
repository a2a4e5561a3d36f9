namespace ServiceLaunch.Input;

/// <summary>Reads the keys of a map, whatever their case, and afterwards finds those that nobody asked for.</summary>
internal sealed class Fields(Node place, List<(Node Key, Node Value)> entries)
{
    private readonly List<string> asked = new(8);
    private readonly bool[] isEntryAsked = new bool[entries.Count];

    public Fields(Node map)
        : this(map, map.Entries) { }

    public Node Place => place;

    /// <summary>The value of a key, or null if it is missing or null.</summary>
    public Node? this[string key] => Find(key) is { IsNull: false } value ? value : null;

    /// <summary>The value of a key, even a null one; null if the key is missing.</summary>
    public Node? Find(string key)
    {
        asked.Add(key);
        Node? found = null;
        for (var i = 0; i < entries.Count; i++)
        {
            if (!string.Equals(entries[i].Key.Scalar, key, StringComparison.OrdinalIgnoreCase))
                continue;
            isEntryAsked[i] = true;
            found = found is null ? entries[i].Value : throw entries[i].Key.Error($"duplicate key '{key}'");
        }

        return found;
    }

    public Node Required(string key)
    {
        if (Find(key) is { } value)
            return value.IsNull ? throw place.Error($"'{key}' has no value") : value;
        var slip = Unasked().FirstOrDefault(other => Suggestion.Nearest(other.Text, [key]) is not null);
        throw slip?.Unknown("key", [key]) ?? place.Error($"'{key}' is missing");
    }

    public void RejectUnknown()
    {
        if (Unasked().FirstOrDefault() is { } key)
            throw key.Unknown("key", asked);
    }

    /// <summary>
    /// Lets through keys that another version of the protocol may have, but not a slip for one of ours.
    /// </summary>
    public void RejectMisspelt()
    {
        foreach (var key in Unasked())
        {
            // Any two very short words are near each other.
            if (key.Text.Length > 3 && Suggestion.Nearest(key.Text, asked) is not null)
                throw key.Unknown("key", asked);
        }
    }

    private IEnumerable<Node> Unasked()
    {
        for (var i = 0; i < entries.Count; i++)
        {
            if (!isEntryAsked[i])
                yield return entries[i].Key;
        }
    }
}
