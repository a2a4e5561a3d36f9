using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>An element of a manifest, text or binary.</summary>
internal sealed record Element(string Name, Location Location)
{
    public const string AndroidNamespace = "http://schemas.android.com/apk/res/android";

    /// <summary>
    /// By name with the usual prefix, whichever the file uses: "android:name", "tools:node", "package".
    /// </summary>
    public Dictionary<string, Field> Fields { get; } = [];

    public List<Element> Children { get; } = [];

    /// <summary>Whether a manifest of lower priority had this element too, and was merged into it.</summary>
    public bool HasMetLower { get; set; }

    public Field? this[string name] => Fields.GetValueOrDefault(name);
}
