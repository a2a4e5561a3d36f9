namespace Android.Content;

/// <summary>The broadcasts that a registered receiver takes. Actions, categories and schemes are compared.</summary>
public partial class IntentFilter : JavaObject
{
    private readonly List<string?> categories = [];
    private readonly List<string?> schemes = [];

    public IntentFilter() { }

    public IntentFilter(string? action) => AddAction(action);

    public int Priority { get; set; }

    internal List<string?> Actions { get; } = [];

    public void AddAction(string? action) => Actions.Add(action);

    public void AddCategory(string? category) => categories.Add(category);

    public void AddDataScheme(string? scheme) => schemes.Add(scheme);

    public bool HasAction(string? action) => Actions.Contains(action);

    public int CountActions() => Actions.Count;

    public string? GetAction(int index) => Actions[index];

    internal bool Matches(Intent intent) =>
        HasAction(intent.Action)
        && (intent.Categories ?? []).All(categories.Contains)
        && (schemes.Count == 0 ? intent.Data is null : schemes.Contains(intent.Scheme));
}
