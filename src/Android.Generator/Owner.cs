namespace ServiceLaunch.Generator;

/// <summary>The type that a member is written for.</summary>
/// <param name="Kind">"class", "interface" or "attribute".</param>
/// <param name="Name">Its own name.</param>
/// <param name="Path">With the types around it, as messages name it: "Notification.Builder".</param>
/// <param name="Behavior">What its members do unless they say otherwise.</param>
/// <param name="Declaration">Its line.</param>
internal sealed record Owner(string Kind, string Name, string Path, Behavior Behavior, Declaration Declaration)
{
    public bool CanBeDerivedFrom => Kind == "class" && !Declaration.Has("sealed") && !Declaration.IsStatic;

    public bool HasProperty(string name) =>
        Declaration.Line.Children.Exists(line =>
            line.Text.Contains($" {name} {{ get", StringComparison.Ordinal)
            && !line.Text.Contains("=>", StringComparison.Ordinal)
        );
}
