using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>The settings of a module's <c>android</c> block, as one variant has them.</summary>
internal sealed class AndroidSettings(GradleBuild build, ModuleScope scope, Variant variant, string script)
{
    /// <summary>From this version of Android's Gradle plugin, a target that is not set is the compile SDK.</summary>
    private const int FirstPluginThatTargetsCompileSdk = 9;

    /// <summary>Blocks in which the same names mean something else, or belong to one variant only.</summary>
    private static readonly string[] OtherBlocks =
    [
        "productFlavors",
        "buildTypes",
        "lint",
        "lintOptions",
        "testOptions",
        "ext",
        "extra",
    ];

    public Origin? Namespace => Find(["namespace"]);

    public Origin? MinSdk => Level("minSdk");

    public Origin? TargetSdk => Level("targetSdk");

    public Origin DefaultTargetSdk =>
        build.PluginMajorVersion >= FirstPluginThatTargetsCompileSdk && Level("compileSdk") is { } compileSdk
            ? compileSdk with
            {
                Remark = "the compileSdk, as no target is set",
            }
            : new(null, new(script), "no target is set where it could be read");

    public Origin? ApplicationId
    {
        get
        {
            var id = Find(["applicationId", "setApplicationId"]) ?? Namespace;
            var suffixes = variant
                .Flavors.Select(flavor => ("productFlavors", flavor))
                .Prepend(("android", "defaultConfig"))
                .Append(("buildTypes", variant.BuildType))
                .Select(block =>
                    ValueOf(
                        scope.Own.Where(each =>
                            !each.IsConditional && each.EndsWith(block.Item1, block.Item2, "applicationIdSuffix")
                        )
                    )?.Value
                )
                .Where(suffix => !string.IsNullOrEmpty(suffix))
                .Select(suffix => "." + suffix!.TrimStart('.'));
            return id?.Value is null || string.Concat(suffixes) is not [_, ..] all
                ? id
                : id with
                {
                    Value = id.Value + all,
                    Remark = $"with the suffix of {variant.Name}",
                };
        }
    }

    public Origin? Placeholder(string key) =>
        Find(each =>
            each.Name == key
            && each.Path is [.., "manifestPlaceholders" or "addManifestPlaceholders" or "setManifestPlaceholders", _]
        );

    /// <summary>What the script sets for a source set, such as its "manifest", "srcFile".</summary>
    public IEnumerable<string> PathsOf(string sourceSet, string kind) =>
        scope
            .Own.Where(each =>
                each.IsIn("sourceSets")
                && each.IsIn(sourceSet)
                && each.IsIn(kind)
                && !each.Name.Contains("clude", StringComparison.Ordinal)
            )
            .SelectMany(each => each.Strings)
            .Where(path => !path.Contains('$'));

    /// <summary>
    /// Each of <c>minSdk</c>, <c>minSdkVersion</c>, <c>setMinSdkVersion</c> and <c>minSdk { version }</c>.
    /// </summary>
    private Origin? Level(string name)
    {
        var setter = $"set{char.ToUpperInvariant(name[0])}{name[1..]}";
        string[] names = [name, $"{name}Version", setter, $"{setter}Version"];
        var found = Find(each =>
            names.Contains(each.Name) || each.EndsWith(name, "version") || each.EndsWith(names[1], "apiLevel")
        );
        var text = found?.Value?.Replace("android-", "");
        return text is null ? found
            : FieldReader.ParseNumber(text) is > 0 and var level ? found! with { Value = $"{level}" }
            : new(null, found!.Location, $"{Suggestion.Quote(text)} is no API level");
    }

    private Origin? Find(string[] names) => Find(each => names.Contains(each.Name));

    /// <summary>The build type overrules the flavors, and those the defaults, which other scripts may supply.</summary>
    private Origin? Find(Func<Statement, bool> isWanted)
    {
        bool IsSetting(Statement statement) => statement.Value.Count > 0 && isWanted(statement);
        var own = scope.Own.Where(IsSetting).ToList();
        return ValueOf(own.Where(each => each.IsIn("buildTypes") && each.IsIn(variant.BuildType)))
            ?? variant
                .Flavors.Select(flavor => ValueOf(own.Where(each => each.IsIn("productFlavors") && each.IsIn(flavor))))
                .FirstOrDefault(value => value is not null)
            ?? ValueOf(own.Where(IsDefault))
            ?? Agreed(scope.Inherited.Where(IsSetting).Where(IsDefault))
            ?? FromLogic(IsSetting);
    }

    private static bool IsDefault(Statement statement) =>
        (
            Array.Exists(statement.Path[..^1], block =>
                block.Contains("defaultConfig", StringComparison.OrdinalIgnoreCase)
            ) || statement.Path is [.., "android" or "androidLibrary", _] or [.., "android", _, "version"]
        ) && !OtherBlocks.Any(statement.IsIn);

    /// <summary>
    /// A plugin may be applied in a way that was not followed. Then all of the build's own have to agree.
    /// </summary>
    private Origin? FromLogic(Func<Statement, bool> isSetting)
    {
        var all = build
            .Logic.Statements.Where(isSetting)
            .Where(each => IsDefault(each) || each.Name.StartsWith("compileSdk", StringComparison.Ordinal))
            .ToList();
        var forApps = all.FindAll(each =>
            Path.GetFileName(each.Location.File).Contains("app", StringComparison.OrdinalIgnoreCase)
        );
        var general = all.FindAll(each =>
            !Path.GetFileName(each.Location.File).Contains("test", StringComparison.OrdinalIgnoreCase)
        );
        var inHelpers = build.Logic.Statements.Where(each =>
            each is { IsInFunction: true, Name: "minSdk" or "targetSdk", Path.Length: 2 } && isSetting(each)
        );
        return Agreed(forApps) ?? Agreed(general) ?? Agreed(inHelpers);
    }

    /// <summary>The last statement counts, unless a branch may set another value.</summary>
    private Origin? ValueOf(IEnumerable<Statement> statements)
    {
        var all = statements.ToList();
        return Agreed(all.Skip(all.FindLastIndex(each => !each.IsConditional)));
    }

    private Origin? Agreed(IEnumerable<Statement> statements) =>
        statements
            .Take(Limits.Nesting)
            .Select(each => Evaluator.Evaluate(each, scope))
            .DistinctBy(origin => origin.Value)
            .ToList() switch
        {
            [] => null,
            [var only] => only,
            [var first, ..] => new(null, first.Location, "the build sets it to several values"),
        };
}
