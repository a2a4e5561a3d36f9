using ServiceLaunch.Input;

namespace ServiceLaunch.Projects.Sources;

/// <summary>
/// The calls of startForeground that belong to a service: in its own classes, or else in a helper that they call.
/// </summary>
internal sealed class Promotions
{
    private const string Method = "startForeground";
    private const int MostSites = 50;

    private readonly List<SourceClass> lineage;
    private readonly List<Site> sites;

    /// <param name="lineage">The service's class and those that it extends.</param>
    /// <param name="everywhere">What <see cref="In"/> found in the whole app.</param>
    public Promotions(List<SourceClass> lineage, List<Site> everywhere)
    {
        this.lineage = lineage;
        sites = [.. lineage.SelectMany(each => SitesIn(each.File, each.Start, each.End))];
        if (sites.Count == 0)
            sites = everywhere.FindAll(IsInHelper);
    }

    public Location? First => sites.FirstOrDefault()?.Place;

    /// <summary>One with a try around it, or around each call of its function.</summary>
    public Location? Caught =>
        sites
            .Find(site =>
                site.IsCaught
                || (CallsOf(site) is [_, ..] calls && calls.TrueForAll(call => call.File.IsCaught(call.Index)))
            )
            ?.Place;

    public bool FollowsStart =>
        new CallGraph(lineage).Reaches(
            ["onCreate", "onStartCommand", "onHandleIntent"],
            sites.Select(site => site.Function).OfType<string>().Append(Method)
        );

    public static List<Site> In(IEnumerable<SourceFile> files) =>
        [
            .. files
                .Where(file => file.Text.Contains($"{Method}(", StringComparison.OrdinalIgnoreCase))
                .SelectMany(file => SitesIn(file, 0, file.Tokens.Count))
                .Take(MostSites),
        ];

    private static IEnumerable<Site> SitesIn(SourceFile file, int start, int end) =>
        Enumerable
            .Range(start, end - start)
            .Where(index => file.IsCall(index, Method))
            .Take(MostSites)
            .Select(index => new Site(file.PlaceOf(index), file.FunctionAround(index), file.IsCaught(index)));

    /// <summary>
    /// Many functions have a name such as "show", so the helper's class must be named too. A callback is no helper.
    /// </summary>
    private bool IsInHelper(Site site) =>
        site.Function is { } name
        && name is not ['o' or 'O', 'n', >= 'A' and <= 'Z', ..]
        && CallsOf(site)
            .Exists(call =>
                call.File.Text.Contains(Path.GetFileNameWithoutExtension(site.Place.File), StringComparison.Ordinal)
                || name.Contains("Foreground", StringComparison.OrdinalIgnoreCase)
            )
        && !lineage.Exists(each =>
            each.Find((file, index) => file.IsNamed(index, name) && file.IsDeclaration(index)) is not null
        );

    private List<(SourceFile File, int Index)> CallsOf(Site site) =>
        [
            .. from each in lineage
            from index in Enumerable.Range(each.Start, each.End - each.Start)
            where site.Function is not null && each.File.IsCall(index, site.Function)
            select (each.File, index),
        ];

    /// <summary>One call, and the function that it is in.</summary>
    public sealed record Site(Location Place, string? Function, bool IsCaught);
}
