namespace ServiceLaunch.StandIn;

/// <summary>
/// A file of preferences as one process sees it. As on Android, the process reads the file once, so it misses what
/// others write later, and each of its writes replaces the whole file. Apply reaches the disk at once.
/// </summary>
internal sealed class SharedPreferences(Dictionary<string, Dictionary<string, object>> disk, string name)
    : JavaObject,
        ISharedPreferences
{
    private readonly Dictionary<string, object> values = new(disk.GetValueOrDefault(name) ?? []);
    private readonly List<ISharedPreferencesOnSharedPreferenceChangeListener> listeners = [];

    public IDictionary<string, object>? All => new Dictionary<string, object>(values);

    /// <summary>The test itself reads the file anew each time.</summary>
    public static SharedPreferences Open(ContextLink link, string name)
    {
        var disk = link.Simulation.Locals.Get<Dictionary<string, Dictionary<string, object>>>();
        var open = link.Process?.Locals.Get<Dictionary<string, SharedPreferences>>() ?? [];
        return open.TryGetValue(name, out var known) ? known : open[name] = new(disk, name);
    }

    public bool Contains(string? key) => Get<object?>(key, null) is not null;

    public bool GetBoolean(string? key, bool defValue) => Get(key, defValue);

    public float GetFloat(string? key, float defValue) => Get(key, defValue);

    public int GetInt(string? key, int defValue) => Get(key, defValue);

    public long GetLong(string? key, long defValue) => Get(key, defValue);

    public string? GetString(string? key, string? defValue) => Get(key, defValue);

    public ICollection<string>? GetStringSet(string? key, ICollection<string>? defValues) =>
        Get(key, defValues) is { } set ? [.. set] : null;

    public ISharedPreferencesEditor? Edit() => new Editor(this);

    public void RegisterOnSharedPreferenceChangeListener(ISharedPreferencesOnSharedPreferenceChangeListener? listener)
    {
        if (!listeners.Contains(listener!))
            listeners.Add(listener!);
    }

    public void UnregisterOnSharedPreferenceChangeListener(
        ISharedPreferencesOnSharedPreferenceChangeListener? listener
    ) => listeners.Remove(listener!);

    private T Get<T>(string? key, T defValue)
    {
        Hooks.Touch("reading the preferences");
        if (!values.TryGetValue(key ?? "", out var value))
            return defValue;
        return value is T typed
            ? typed
            : throw new Java.Lang.ClassCastException($"The preference '{key}' is a {value.GetType().Name}.");
    }

    private void Write(bool clears, Dictionary<string, object?> changes)
    {
        SimulatedThread.Current?.MayBePreempted("writing the preferences", isCall: true);
        if (clears)
            values.Clear();
        var changed = changes.Where(change => !Equals(values.GetValueOrDefault(change.Key), change.Value)).ToList();
        foreach (var (key, value) in changed)
        {
            if (value is null)
                values.Remove(key);
            else
                values[key] = value;
        }

        disk[name] = new(values);
        if (listeners.Count > 0)
            new Activity().RunOnUiThread(() =>
                changed.ForEach(change =>
                    listeners.ToList().ForEach(listener => listener.OnSharedPreferenceChanged(this, change.Key))
                )
            );
    }

    private sealed class Editor(SharedPreferences file) : JavaObject, ISharedPreferencesEditor
    {
        private Dictionary<string, object?> changes = [];
        private bool clears;

        public ISharedPreferencesEditor? PutBoolean(string? key, bool value) => Put(key, value);

        public ISharedPreferencesEditor? PutFloat(string? key, float value) => Put(key, value);

        public ISharedPreferencesEditor? PutInt(string? key, int value) => Put(key, value);

        public ISharedPreferencesEditor? PutLong(string? key, long value) => Put(key, value);

        public ISharedPreferencesEditor? PutString(string? key, string? value) => Put(key, value);

        public ISharedPreferencesEditor? PutStringSet(string? key, ICollection<string>? values) =>
            Put(key, values?.Distinct().ToList());

        public ISharedPreferencesEditor? Remove(string? key) => Put(key, null);

        public ISharedPreferencesEditor? Clear()
        {
            clears = true;
            return this;
        }

        public void Apply() => Commit();

        public bool Commit()
        {
            file.Write(clears, changes);
            (clears, changes) = (false, []);
            return true;
        }

        private Editor Put(string? key, object? value)
        {
            changes[key ?? ""] = value;
            return this;
        }
    }
}
