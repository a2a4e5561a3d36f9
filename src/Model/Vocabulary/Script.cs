using System.Collections.ObjectModel;

namespace ServiceLaunch.Model;

/// <summary>The calls that each callback makes.</summary>
internal sealed record Script(IReadOnlyDictionary<EventKind, IReadOnlyList<Step>> Calls)
{
    public static readonly Script Empty = new(ReadOnlyDictionary<EventKind, IReadOnlyList<Step>>.Empty);
}
