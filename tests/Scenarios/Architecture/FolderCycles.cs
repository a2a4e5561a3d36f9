namespace ServiceLaunch.Tests.Architecture;

/// <summary>Finds folders that use each other, directly or by way of others.</summary>
internal static class FolderCycles
{
    /// <summary>
    /// One line for each use of a folder that lies on a cycle. Folders are compared with their siblings: each counts
    /// with all that is below it, and the loose files beside them count as one more.
    /// </summary>
    public static List<string> In(IEnumerable<(SourceType User, SourceType Used)> uses)
    {
        var edges = uses.Where(use => use.User.Folder != use.Used.Folder)
            .ToLookup(use => Siblings(use.User.Folder, use.Used.Folder));
        var next = edges.ToLookup(edge => edge.Key.From, edge => edge.Key.To);
        return
        [
            .. from edge in edges
            where Reachable(edge.Key.To, next, []).Contains(edge.Key.From)
            let examples = edge.Select(use => $"{use.User.Name} > {use.Used.Name}").Distinct().ToList()
            orderby examples.Count
            select $"{edge.Key.From} uses {edge.Key.To} ({examples.Count}): {string.Join(", ", examples.Take(6))}",
        ];
    }

    /// <summary>The two paths, cut off where they part: "A/B/C" and "A" give "A/B" and "A/*.cs".</summary>
    private static (string From, string To) Siblings(string user, string used)
    {
        var (first, second) = (Steps(user), Steps(used));
        var length = first.Zip(second).TakeWhile(pair => pair.First == pair.Second).Count() + 1;
        return (string.Join('/', first.Take(length)), string.Join('/', second.Take(length)));

        static string[] Steps(string folder) => folder == "." ? ["*.cs"] : [.. folder.Split('/'), "*.cs"];
    }

    private static HashSet<string> Reachable(string folder, ILookup<string, string> next, HashSet<string> seen)
    {
        foreach (var other in next[folder].Where(seen.Add))
            Reachable(other, next, seen);
        return seen;
    }
}
