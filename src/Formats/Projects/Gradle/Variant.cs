using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>A build type with one flavor of each dimension, the flavor of the highest priority first.</summary>
internal sealed partial record Variant(IReadOnlyList<string> Flavors, string BuildType)
{
    private const int MostListed = 200;

    public string Name => Camel([.. Flavors, BuildType]);

    /// <summary>The names of its source sets and dependency configurations, from the highest priority down.</summary>
    public IEnumerable<string> SourceSets =>
        new[] { Name, BuildType, Camel(Flavors) }.Concat(Flavors).Append("main").Where(name => name != "").Distinct();

    /// <summary>
    /// A module's variants. The first is the one that most users get: the release of flavors that neither sound like a
    /// preview nor rename the app. <c>isDefault</c> only breaks a tie, as it marks what the app's authors work in.
    /// </summary>
    /// <param name="script">The module's statements.</param>
    /// <param name="sourceSets">Its folders under src, which name the flavors that a script makes in a loop.</param>
    public static List<Variant> AllOf(IReadOnlyList<Statement> script, IEnumerable<string> sourceSets)
    {
        var dimensions = script
            .Where(each => each.Name == "flavorDimensions" || each.IsIn("flavorDimensions"))
            .SelectMany(each => each.Strings)
            .ToList();
        string DimensionOf(string flavor) =>
            script
                .FirstOrDefault(each => each.EndsWith(flavor, "dimension") || each.EndsWith(flavor, "setDimension"))
                ?.Value.Select(token => token.Text)
                .LastOrDefault()
            ?? "";

        List<string[]> combinations =
        [
            [],
        ];
        string[] buildTypes = ["release", "debug", .. MembersOf("buildTypes", script)];
        var named = MembersOf("productFlavors", script).ToList();
        if (named.Count == 0 && script.Any(each => each.IsIn("productFlavors")))
            named = [.. sourceSets.Except(buildTypes).Where(name => FlavorFolder().IsMatch(name)).Take(MostListed)];
        var byDimension = named.GroupBy(flavor => dimensions.Count > 1 ? DimensionOf(flavor) : "");
        foreach (var flavors in byDimension.OrderBy(group => dimensions.IndexOf(group.Key)))
        {
            var ordered = flavors
                .OrderBy(flavor => PreRelease().IsMatch(flavor))
                .ThenBy(flavor => RenamesApp(flavor, script))
                .ThenByDescending(flavor => IsDefault(flavor, script))
                .ToList();
            combinations =
            [
                .. combinations
                    .SelectMany(before => ordered.Select(flavor => (string[])[.. before, flavor]))
                    .Take(MostListed),
            ];
        }

        return
        [
            .. buildTypes.Distinct().SelectMany(type => combinations.Select(flavors => new Variant(flavors, type))),
        ];
    }

    /// <summary>By its full name, or by its flavors alone for the release.</summary>
    public static Variant Named(string name, List<Variant> all, string script) =>
        all.Find(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? all.Find(each => Camel(each.Flavors).Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(new(script), Suggestion.Unknown("variant", name, all.Select(each => each.Name)));

    [GeneratedRegex(@"\A(dev|nightly|beta|alpha|canary|staging|internal|mock|demo|qa|test)", RegexOptions.IgnoreCase)]
    private static partial Regex PreRelease();

    /// <summary>A capital marks a set of several names, such as "freeDebug" or "androidTest".</summary>
    [GeneratedRegex(@"\A(?!main\z|test|bench)[a-z][a-z0-9]*\z")]
    private static partial Regex FlavorFolder();

    private static bool IsDefault(string flavor, IReadOnlyList<Statement> script) =>
        script.Any(each =>
            each.IsIn(flavor) && each.Name is "isDefault" or "getIsDefault" && each.Value.Any(token => token.Is("true"))
        );

    private static bool RenamesApp(string flavor, IReadOnlyList<Statement> script)
    {
        string? IdIn(string block) =>
            script.FirstOrDefault(each => each.EndsWith(block, "applicationId"))?.Value.Spelling();
        return script.Any(each => each.EndsWith(flavor, "applicationIdSuffix") && !each.Strings.Contains(""))
            || (IdIn(flavor) is { } own && own != IdIn("defaultConfig"));
    }

    private static IEnumerable<string> MembersOf(string container, IReadOnlyList<Statement> script) =>
        script
            .Where(each =>
                each.Path is [.., var parent, _]
                && parent == container
                && (each.Value.Count == 0 || each.Value[0].Is("creating"))
            )
            .Select(each => each.Name)
            .Except(["all", "each", "forEach", "configureEach", "whenObjectAdded", "create", "register"])
            .Take(MostListed);

    private static string Camel(IReadOnlyList<string> words) =>
        string.Concat(
            words.Select((word, index) => index == 0 || word == "" ? word : char.ToUpperInvariant(word[0]) + word[1..])
        );
}
