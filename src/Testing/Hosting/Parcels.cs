namespace ServiceLaunch.Library;

/// <summary>The system sees the extras of an intent only as text. This keeps what each text stands for.</summary>
internal sealed class Parcels
{
    private readonly Dictionary<string, IReadOnlyDictionary<string, object?>> extras = [];

    /// <summary>The values must be a copy that nothing will change.</summary>
    public void Keep(string text, IReadOnlyDictionary<string, object?> values) => extras[text] = values;

    public IReadOnlyDictionary<string, object?>? ExtrasOf(Intent intent) =>
        intent.Extra is { } text ? extras.GetValueOrDefault(text) : null;
}
