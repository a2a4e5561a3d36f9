using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>What was assumed or ignored while reading a manifest.</summary>
internal sealed class Notes
{
    private readonly List<string> lines = [];

    public IReadOnlyList<string> Lines => lines;

    public void Add(Location location, string text) => lines.Add($"{location}: {text}");
}
