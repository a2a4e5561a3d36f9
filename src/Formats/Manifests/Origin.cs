using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>A value of the app, and where it came from.</summary>
/// <param name="Value">Null if it is unknown.</param>
/// <param name="Location">Where it is written, if in a file.</param>
/// <param name="Remark">The option that gave it, the rule that implies it, or why it is unknown.</param>
internal sealed record Origin(string? Value, Location? Location, string? Remark = null)
{
    public string Source =>
        string.Join(
            ", ",
            new[] { Location is { } place ? $"{place with { Column = 0 }}" : null, Remark }.OfType<string>()
        );
}
