using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>What one variant of a module depends on: modules of its build, and libraries from outside.</summary>
internal sealed class Dependencies
{
    private static readonly string[] Configurations = ["implementation", "api", "compile", "runtimeOnly"];

    /// <summary>
    /// Groups whose libraries have no manifest, or ask for no permission that a foreground service needs.
    /// </summary>
    private static readonly string[] QuietGroups =
    [
        "androidx.",
        "com.android.support",
        "com.google.android.material",
        "com.google.code",
        "com.google.dagger",
        "com.google.guava",
        "com.squareup.okhttp3",
        "com.squareup.okio",
        "com.squareup.retrofit2",
        "com.squareup.moshi",
        "com.jakewharton",
        "io.reactivex",
        "io.ktor",
        "io.coil-kt",
        "io.insert-koin",
        "org.jetbrains",
        "org.apache",
        "org.slf4j",
    ];

    /// <summary>The exceptions among them.</summary>
    private static readonly string[] AskingGroups =
    [
        "androidx.work",
        "androidx.glance",
        "androidx.hilt",
        "androidx.bluetooth",
        "androidx.core:core-telecom",
        "androidx.core.uwb",
        "androidx.car",
        "androidx.wear",
        "androidx.health",
        "io.insert-koin:koin-androidx-work",
    ];

    private readonly GradleBuild build;

    public Dependencies(GradleBuild build, IEnumerable<Statement> script, Variant variant)
    {
        this.build = build;
        var names = variant
            .SourceSets.Prepend("")
            .SelectMany(set => Configurations.Select(each => set + each))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var statement in script)
        {
            if (statement.Name == "dynamicFeatures" || statement.IsIn("dynamicFeatures"))
                statement.Strings.ToList().ForEach(AddModule);
            else if (
                (statement.IsIn("dependencies") || statement.IsInFunction)
                && names.Contains(statement.Name)
                && IsForAndroid(statement)
            )
                Add(statement.Value);
            else if (statement.Path is [.., "dependencies", var name] && build.Logic.IsOpaque(name))
                Unseen.Add($"what {name} adds");
        }
    }

    public List<GradleModule> Modules { get; } = [];

    /// <summary>Those that may ask for permissions in a manifest that is not there to be read.</summary>
    public List<string> Unseen { get; } = [];

    /// <summary>A multiplatform module has dependencies for its tests and its other platforms too.</summary>
    private static bool IsForAndroid(Statement statement) =>
        !statement.IsIn("sourceSets") || statement.IsIn("commonMain") || statement.IsIn("androidMain");

    private static string Words(IEnumerable<Token> tokens) =>
        string.Join(
            '.',
            tokens
                .TakeWhile(token => token.IsWord || token.Is("."))
                .Where(token => token.IsWord)
                .Select(token => token.Text)
        );

    private void Add(ArraySegment<Token> value)
    {
        var firstString = value.Where(token => token.IsString).Select(token => token.Text).FirstOrDefault();
        if (
            value.Count == 0
            || value[0].Text is "platform" or "enforcedPlatform" or "kotlin"
            || value.Any(token => token.Text.EndsWith(".jar", StringComparison.Ordinal))
        )
            return;
        if (value.Any(token => token.Is("project")) && firstString is not null && !value.Has(1, "."))
            AddModule(firstString);
        else if (value.Has(0, "projects") && value.Has(1, "."))
            AddModule(Words(value[2..]));
        else
            AddLibrary(
                firstString
                    ?? (value.Has(1, ".") ? build.Catalog(value[0].Text)?.Library(Words(value[2..])) : null)
                    ?? value.Spelling()
            );
    }

    private void AddModule(string path)
    {
        if (build.ModuleNamed(path) is { } module)
            Modules.Add(module);
        else
            Unseen.Add(path);
    }

    private void AddLibrary(string coordinates)
    {
        bool IsOf(string group) => coordinates.StartsWith(group, StringComparison.Ordinal);
        if (!QuietGroups.Any(IsOf) || AskingGroups.Any(IsOf))
            Unseen.Add(string.Join(':', coordinates.Split(':').Take(2)));
    }
}
