using System.CommandLine;
using ServiceLaunch.Input;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Cli;

/// <summary>The option that switches reductions off.</summary>
internal static class ReductionOption
{
    private static readonly OrderedDictionary<string, Reductions> ByName = new()
    {
        ["levels"] = Reductions.Levels,
        ["symmetry"] = Reductions.Symmetry,
        ["partial-order"] = Reductions.PartialOrder,
        ["inert-messages"] = Reductions.InertMessages,
        ["all"] = Reductions.All,
    };

    /// <summary>The reductions that stay on.</summary>
    public static Setting<Reductions> AddReductions(this Command command)
    {
        var names = command.AddText(
            "--no-reduction",
            "NAME,…",
            $"Search without these shortcuts, of {string.Join(", ", ByName.Keys)}. The findings stay the same."
        );
        return parsed =>
            (names(parsed)?.Split(',', StringSplitOptions.TrimEntries) ?? []).Aggregate(Reductions.All, (kept, name) =>
                kept & ~Named(name)
            );
    }

    private static Reductions Named(string name) =>
        ByName.TryGetValue(name, out var reduction)
            ? reduction
            : throw new UsageException(Suggestion.Unknown("reduction", name, ByName.Keys));
}
