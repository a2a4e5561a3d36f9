using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Fills in placeholders and resource references, and remembers those that it had to assume.</summary>
internal sealed partial class References
{
    private readonly Dictionary<string, string> values = [];
    private readonly Dictionary<string, string> defaults = [];
    private readonly HashSet<string> used = [];
    private readonly BuildValues build;

    // Binary XML can use one long string many thousands of times.
    private readonly Dictionary<(string Field, string Text), (string Text, bool Assumed)> resolved = [];
    private readonly SortedDictionary<string, Unresolved> unresolved = new(StringComparer.Ordinal);

    public References(ManifestOptions options)
    {
        build = options.Build;
        foreach (var (name, value) in options.Values)
            values[KeyOf(name).TrimStart('@')] = value;
    }

    private References(References other) =>
        (values, defaults, used, build) = (other.values, other.defaults, other.used, other.build);

    /// <summary>The references that the build files resolved.</summary>
    public SortedDictionary<string, Origin> FromBuild { get; } = new(StringComparer.Ordinal);

    public IReadOnlyList<Unresolved> Unresolved => [.. unresolved.Values];

    /// <summary>A sentence for each given value that nothing asked for, which is usually a slip in its name.</summary>
    public IEnumerable<string> Unused =>
        values
            .Keys.Except(used)
            .Order(StringComparer.Ordinal)
            .Select(key =>
                $"the value set for {Suggestion.Quote(key)} is not used"
                + (
                    Suggestion.Nearest(key, unresolved.Values.Select(open => open.Key)) is { } near
                        ? $"; did you mean {Suggestion.Quote(near)}?"
                        : ""
                )
            );

    public static string KeyOf(string reference) => reference is ['$', '{', .. var name, '}'] ? name : reference;

    /// <summary>A name to stand for a reference: "engine" for "@string/engine".</summary>
    public static string StandIn(string reference) =>
        NotInName().Replace(KeyOf(reference)[(KeyOf(reference).LastIndexOf('/') + 1)..], "_");

    public string? Given(string key)
    {
        used.Add(key);
        return values.GetValueOrDefault(key) ?? defaults.GetValueOrDefault(key);
    }

    /// <summary>A reader with the same values, whose assumptions are not listed here.</summary>
    public References Unlisted() => new(this);

    public bool WasAssumed(Field field) => resolved.GetValueOrDefault((field.Name, field.Text)).Assumed;

    /// <summary>Gives a placeholder a value, unless the user has.</summary>
    public void Define(string key, string value) => defaults[key] = value;

    /// <summary>
    /// The text with every reference replaced. One that has no value gets what <paramref name="assume"/> makes of it.
    /// </summary>
    public (string Text, bool Assumed) Resolve(Field field, Func<string, string> assume)
    {
        if (resolved.TryGetValue((field.Name, field.Text), out var result))
            return result;
        var assumed = false;
        var text = Bounded(Placeholder().Replace(Bounded(field.Text), match => ValueOf(match.Value)));
        if (text is ['@' or '?', ..])
            text = Bounded(ValueOf(text));
        return resolved[(field.Name, field.Text)] = (text, assumed);

        string ValueOf(string reference)
        {
            var key = KeyOf(reference).TrimStart('@');
            if (Given(key) is { } value)
                return value;
            if (build.Lookup(key) is { Value: not null } origin)
                return (FromBuild[reference] = origin).Value!;
            assumed = true;
            var standIn = assume(reference);
            if (unresolved.TryGetValue(reference, out var known))
            {
                if (known.Assumed != standIn)
                    unresolved[reference] = known with { Assumed = Manifests.Unresolved.EachDefault };
                return standIn;
            }

            if (unresolved.Count == ManifestLimits.UnresolvedReferences)
            {
                throw new InputException(
                    field.Location,
                    $"more than the limit of {ManifestLimits.UnresolvedReferences} unresolved references"
                );
            }

            return (unresolved[reference] = new(reference, standIn, field.Location)).Assumed;
        }

        string Bounded(string value) =>
            value.Length <= ManifestLimits.ValueLength
                ? value.Trim()
                : throw new InputException(
                    field.Location,
                    $"{field.Name} is longer than the limit of {ManifestLimits.ValueLength} characters"
                );
    }

    [GeneratedRegex(@"\$\{[^${}]+\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex NotInName();
}
