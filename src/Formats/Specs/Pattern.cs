using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A test of one event, written <c>Subject.event key=value…</c>.</summary>
internal sealed class Pattern(Node source, EventKind kind, Condition[] conditions)
{
    public Location Location => source.Location;

    public EventKind Kind => kind;

    /// <summary>All must hold. The subject is one of them.</summary>
    public IReadOnlyList<Condition> Conditions => conditions;

    public bool Matches(Event happened)
    {
        if (happened.Kind != kind)
            return false;
        foreach (var condition in conditions)
        {
            if (!condition.Holds(happened))
                return false;
        }

        return true;
    }

    /// <summary>Every value that the pattern allows for a key, apart from null. None if it lacks the key.</summary>
    public IEnumerable<T> ValuesOf<T>(string key) =>
        conditions.Where(condition => condition.Key == key).SelectMany(condition => condition.Values).OfType<T>();

    public override string ToString() => source.Text;
}
