using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>What a spec says is meant, though it would get a warning.</summary>
internal sealed class Intentions
{
    private const string Key = "intended";

    private readonly HashSet<string> kinds = [];
    private readonly HashSet<Location> places = [];

    /// <summary>At the top level, <c>intended</c> lists kinds of warning.</summary>
    public void ReadKinds(Fields spec)
    {
        foreach (var id in spec[Key]?.Items ?? [])
            kinds.Add(
                WarningIds.Intendable.Contains(id.Text) ? id.Text : throw id.Unknown("warning", WarningIds.Intendable)
            );
    }

    /// <summary>On a step, check or fault, <c>intended: true</c> covers every warning about it and its parts.</summary>
    public void ReadEntry(Fields entry, IEnumerable<Location>? parts = null)
    {
        if (entry[Key]?.Boolean == true)
            places.UnionWith((parts ?? []).Append(entry.Place.Location));
    }

    public void Add(string kind) => kinds.Add(kind);

    public bool Cover(string kind) => kinds.Contains(kind);

    public bool Cover(Warning warning) => Cover(warning.Id) || (warning.Location is { } at && places.Contains(at));
}
