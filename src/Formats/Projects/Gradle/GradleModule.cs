using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>One module of a Gradle build, and what a variant of it puts into an app.</summary>
internal sealed class GradleModule(GradleBuild build, string folder, string script) : IModule
{
    private const string ManifestName = "AndroidManifest.xml";
    private const int MostVariantsTried = 12;

    private readonly ProjectFiles files = build.Files;
    private readonly ModuleScope scope = new(build, folder, script);

    public string Folder => folder;

    public string BuildFile => script;

    public bool IsApp =>
        MainManifest is not null
        && (
            PluginIds.Any(id =>
                id is "android"
                || (
                    id.Contains("android", StringComparison.OrdinalIgnoreCase)
                    && id.Contains("application", StringComparison.OrdinalIgnoreCase)
                )
            )
            || scope.Own.Exists(each =>
                each is { Name: "applicationId", IsConditional: false }
                && (each.IsIn("defaultConfig") || each.IsIn("productFlavors"))
            )
        );

    public string? MainManifest => ManifestOf("main", SettingsOf(Variants[0]));

    public bool DeclaresComponents => MainManifest is not null;

    private List<Variant> Variants =>
        field ??= Variant.AllOf(scope.Own, files.FoldersIn(files.Join(folder, "src")).Select(ProjectFiles.NameOf));

    /// <summary>
    /// Those that the module's own script applies. What a plugin applies in turn may depend on the module.
    /// </summary>
    private IEnumerable<string> PluginIds =>
        build.Statements(script).Where(each => each.AppliesPlugin).Select(build.PluginIdIn);

    public ModuleContents Read(ManifestOptions options)
    {
        var variant = options.Variant is { } name ? Variant.Named(name, Variants, script) : Variants[0];
        var settings = SettingsOf(variant);
        var unseen = new List<string>();
        var parts = WithDependencies(variant, unseen);
        var package = NamespaceOf(variant);
        var strays = IsApp ? StrayModules([.. parts.Select(part => part.Module)]) : [];
        var resources = new ValueResources(
            files,
            [.. parts.SelectMany(part => part.Module.FoldersOf(part.Variant, "res", "res"))]
        );
        return new(
            [.. parts.SelectMany(part => part.Module.ManifestsOf(part.Variant, isLibrary: part.Module != this))],
            new()
            {
                Namespace = package,
                ApplicationId = settings.ApplicationId == settings.Namespace ? package : settings.ApplicationId,
                MinSdk = settings.MinSdk,
                TargetSdk = settings.TargetSdk,
                DefaultTargetSdk = settings.DefaultTargetSdk,
                Lookup = key =>
                    resources.Find(key)
                    ?? parts
                        .Select(part => part.Module.SettingsOf(part.Variant).Placeholder(key))
                        .FirstOrDefault(value => value is not null),
            },
            [.. parts.SelectMany(part => part.Module.SourceFolders(part.Variant)).Distinct()]
        )
        {
            Variants = [.. Variants.Select(each => each.Name).Prepend(variant.Name).Distinct()],
            Notes =
            [
                .. parts.SelectMany(part => part.Module.NotesOnStraySourceSets()),
                .. strays.Select(each =>
                    $"{each.MainManifest}: not read, because no dependency on its module was found"
                ),
            ],
            UnseenLibraries = [.. unseen.Distinct()],
            MergedManifests = [.. MergedManifests(variant, isOnly: options.Variant is not null)],
        };
    }

    private AndroidSettings SettingsOf(Variant variant) => new(build, scope, variant, script);

    /// <summary>Where only a build can work it out, the classes that the manifest names show it.</summary>
    private Origin? NamespaceOf(Variant variant)
    {
        var stated = SettingsOf(variant).Namespace;
        return
            stated?.Value is null
            && MainManifest is { } path
            && files.ReadManifest(path) is var root
            && root["package"] is null
            ? SourcePackage.Of(files, root, SourceFolders(variant)) ?? stated
            : stated;
    }

    /// <summary>
    /// The libraries with services that no script was seen to depend on. A script may add them in a loop.
    /// </summary>
    private List<GradleModule> StrayModules(HashSet<GradleModule> used)
    {
        var all = build.Modules;
        var strays = all.FindAll(each =>
            !used.Contains(each)
            && each is { MainManifest: { } manifest, IsApp: false }
            && files.Read(manifest).Contains("<service", StringComparison.Ordinal)
        );
        var named =
            from module in all
            where strays.Count > 0
            from variant in module.Variants.Take(MostVariantsTried)
            from dependency in new Dependencies(build, module.scope.Own, variant).Modules
            select dependency;
        return [.. strays.Except(named)];
    }

    /// <summary>This module, then all that it depends on. Each takes the variant that is most like the app's.</summary>
    private List<(GradleModule Module, Variant Variant)> WithDependencies(Variant variant, List<string> unseen)
    {
        List<(GradleModule Module, Variant Variant)> parts = [(this, variant)];
        var seen = new HashSet<GradleModule> { this };
        void Add(IEnumerable<GradleModule> modules) =>
            parts.AddRange(
                modules
                    .Where(module => seen.Count < ProjectLimits.Modules && seen.Add(module))
                    .Select(module =>
                        (module, module.Variants.MaxBy(own => own.SourceSets.Intersect(variant.SourceSets).Count())!)
                    )
            );
        if (Plugins.FrameworkOf(build, scope.Own) is { } framework)
        {
            unseen.Add($"{framework}'s plugins");
            Add(Plugins.Folders(build, framework).Select(build.ModuleIn).OfType<GradleModule>());
        }

        for (var i = 0; i < parts.Count; i++)
        {
            var dependencies = new Dependencies(build, parts[i].Module.scope.Own, parts[i].Variant);
            unseen.AddRange(dependencies.Unseen);
            Add(dependencies.Modules);
        }

        return parts;
    }

    private string? ManifestOf(string sourceSet, AndroidSettings settings) =>
        files.FirstFile(
            folder,
            [
                .. settings.PathsOf(sourceSet, "manifest"),
                $"src/{sourceSet}/{ManifestName}",
                $"src/android{char.ToUpperInvariant(sourceSet[0])}{sourceSet[1..]}/{ManifestName}",
                .. sourceSet == "main" ? [ManifestName] : Array.Empty<string>(),
            ]
        );

    private IEnumerable<ModuleManifest> ManifestsOf(Variant variant, bool isLibrary)
    {
        var settings = SettingsOf(variant);
        var paths = variant.SourceSets.Select(set => ManifestOf(set, settings)).OfType<string>().Distinct();
        var roots = paths.Select(files.ReadManifest).ToList();
        if (roots.Count == 0)
            return [];
        var package = NamespaceOf(variant)?.Value ?? roots[^1]["package"]?.Text;
        if (package is null || !AndroidNames.IsPackage(package))
        {
            if (
                isLibrary
                && roots.Exists(root =>
                    root.Children.Exists(each => each.Children.Exists(child => child.Name == "service"))
                )
            )
                files.LeaveOut(script, "its namespace is unknown, so its class names are taken to be in the app's");
            package = null;
        }

        return roots.Select(root => new ModuleManifest(root, package)
        {
            IsLibrary = isLibrary,
            IsMain = !isLibrary && root.Location.File == MainManifest,
        });
    }

    /// <summary>A script may make flavors in a loop, which is not followed.</summary>
    private IEnumerable<string> NotesOnStraySourceSets() =>
        from set in files.FoldersIn(files.Join(folder, "src"))
        let name = Path.GetFileName(set)
        where
            !name.Contains("test", StringComparison.OrdinalIgnoreCase)
            && !name.StartsWith("android", StringComparison.Ordinal)
        where !Variants.Exists(variant => variant.SourceSets.Contains(name))
        let manifest = files.FirstFile(set, ManifestName)
        where manifest is not null && files.Read(manifest).Contains("<service", StringComparison.Ordinal)
        select $"{manifest}: not read, because no variant was found that has the source set '{name}'";

    private IEnumerable<string> FoldersOf(Variant variant, string kind, string usual) =>
        variant
            .SourceSets.SelectMany(set => SettingsOf(variant).PathsOf(set, kind).Append($"src/{set}/{usual}"))
            .Select(path => files.Join(folder, path));

    private IEnumerable<string> SourceFolders(Variant variant) =>
        FoldersOf(variant, "java", "java")
            .Concat(FoldersOf(variant, "kotlin", "kotlin"))
            .Concat(
                files
                    .FoldersIn(files.Join(folder, "src"))
                    .Where(each => Path.GetFileName(each) is "androidMain" or "commonMain")
            )
            .Where(Directory.Exists);

    /// <summary>
    /// Flutter moves the build folder beside its "android". A variant that was asked for is the only one.
    /// </summary>
    private IEnumerable<string> MergedManifests(Variant variant, bool isOnly) =>
        from name in isOnly ? [variant.Name] : Variants.Select(each => each.Name)
        from output in new[]
        {
            files.Join(folder, "build"),
            files.Join(build.Root, $"../build/{ProjectFiles.NameOf(folder)}"),
        }
        from kind in (string[])["merged_manifests", "merged_manifest"]
        from path in files.Under(files.Join(output, $"intermediates/{kind}/{name}"))
        where Path.GetFileName(path) == ManifestName
        select path;
}
