using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>
/// Parts of a spec that seem to serve nothing. One that serves at any level is there for that level, so a suspicion
/// becomes a warning only if no level clears it.
/// </summary>
internal sealed class Suspicions
{
    // A null reason means that the part has been cleared.
    private readonly Dictionary<(string Id, Location Place), string?> reasons = [];

    /// <summary>Suspects a part for a reason, or with null clears it for good. The first reason is kept.</summary>
    public void Judge(string id, Location place, string? reason)
    {
        if (reason is null)
            reasons[(id, place)] = null;
        else
            reasons.TryAdd((id, place), reason);
    }

    public void Merge(Suspicions other)
    {
        foreach (var ((id, place), reason) in other.reasons)
            Judge(id, place, reason);
    }

    public IEnumerable<Warning> Confirmed() =>
        reasons
            .Where(each => each.Value is not null)
            .Select(each => new Warning(each.Key.Id, each.Value!, each.Key.Place));
}
