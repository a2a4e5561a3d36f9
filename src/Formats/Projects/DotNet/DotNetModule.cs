using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>A C# project for .NET for Android, MAUI or Xamarin.Android, and what it puts into an app.</summary>
internal sealed partial class DotNetModule : IModule
{
    private const string ManifestName = "AndroidManifest.xml";

    /// <summary>The level that each version of .NET builds for, where the framework's name has none.</summary>
    private static readonly Dictionary<string, int> DefaultLevels = new()
    {
        ["6"] = 31,
        ["7"] = 33,
        ["8"] = 34,
        ["9"] = 35,
        ["10"] = 36,
    };

    private static readonly string[] LibraryItems =
    [
        "PackageReference",
        "Reference",
        "AndroidLibrary",
        "AndroidAarLibrary",
        "AndroidMavenLibrary",
        "LibraryProjectZip",
    ];

    private readonly ProjectFiles files;
    private readonly MsBuildProject project;
    private readonly Match framework;
    private readonly Origin? frameworks;

    public DotNetModule(ProjectFiles files, string path)
    {
        (this.files, BuildFile, Folder) = (files, path, files.Parent(path));
        project = new(files, path, framework: null);
        frameworks = project["TargetFrameworks"] ?? project["TargetFramework"];
        framework = AndroidFramework().Match(frameworks?.Value ?? "");
        if (framework.Success)
            project = new(files, path, framework.Value);
    }

    public string Folder { get; }

    public string BuildFile { get; }

    public bool IsForAndroid =>
        framework.Success
        || project.IsTrue("AndroidApplication")
        || project["AndroidResgenFile"] is not null
        || MainManifest is not null;

    public bool IsApp =>
        project.IsTrue("AndroidApplication")
        || (IsForAndroid && "Exe".Equals(project["OutputType"]?.Value, StringComparison.OrdinalIgnoreCase));

    public string? MainManifest =>
        files.FirstFile(
            Folder,
            new[]
            {
                project["AndroidManifest"]?.Value,
                $"Platforms/Android/{ManifestName}",
                $"Properties/{ManifestName}",
                ManifestName,
            }.OfType<string>()
        );

    public bool DeclaresComponents => IsForAndroid;

    private Origin? RootNamespace =>
        (project["RootNamespace"] ?? project["MSBuildProjectName"]) is { } root && AndroidNames.IsPackage(root.Value!)
            ? root with
            {
                Remark = "the RootNamespace, as no package is stated",
            }
            : null;

    public ModuleContents Read(ManifestOptions options)
    {
        if (options.Variant is not null)
            throw new InputException(new(BuildFile), "--variant is for Gradle builds");
        var reached = WithReferences();
        var parts = reached.FindAll(part => part == this || (part.IsForAndroid && !part.IsApp));
        var standIn = MainManifest is null ? StandInManifest() : null;
        var main = (MainManifest ?? standIn) is { } path ? files.ReadManifest(path) : new("manifest", new(BuildFile));

        // Some builds write the package over a word that holds its place.
        if (main["package"]?.Text is { } written && !written.Contains('$') && !AndroidNames.IsPackage(written))
            main.Fields.Remove("package");
        var usesSdk = main.Children.FindLast(child => child.Name == "uses-sdk");
        var overlays = project
            .Items("AndroidManifestOverlay")
            .Select(each => files.FirstFile(Folder, each))
            .OfType<string>();
        var package = main["package"]?.Text is { Length: > 0 } stated && !stated.Contains('$') ? stated : null;
        var ofProject = project["ApplicationId"] ?? RootNamespace;
        var resources = new ValueResources(
            files,
            [files.Join(Folder, "Platforms/Android/Resources"), files.Join(Folder, "Resources")]
        );

        // What the manifest states overrules the project file, unlike with Gradle.
        return new(
            [
                new(main, package ?? ofProject?.Value) { IsMain = true },
                .. overlays.Select(each => new ModuleManifest(files.ReadManifest(each), package)),
                .. parts.Select(part => new ModuleManifest(
                    AttributeManifest.Read(
                        files,
                        part.Sources(),
                        part.BuildFile,
                        new(part.project["DefineConstants"]?.Value)
                    ),
                    null
                )
                {
                    IsLibrary = true,
                }),
            ],
            new()
            {
                Namespace = package is null ? ofProject : null,
                MinSdk = usesSdk?["android:minSdkVersion"] is null
                    ? Level(project["SupportedOSPlatformVersion"])
                    : null,
                DefaultTargetSdk = Level(project["TargetPlatformVersion"]) ?? LevelOfFramework(),
                Lookup = key => resources.Find(key) ?? Placeholder(key),
            },
            [.. parts.SelectMany(part => part.SourceFolders()).Distinct()]
        )
        {
            Notes = standIn is null
                ? []
                : [$"{standIn}: read in place of the project's {ManifestName}, which is not there"],
            UnseenLibraries =
            [
                .. standIn is null ? [] : new[] { "the app itself" },
                .. reached.SelectMany(part => part.Unseen()).Distinct(),
            ],
            MergedManifests = [.. MergedManifests()],
        };
    }

    [GeneratedRegex(@"net(\d+)\.\d+-android([\d.]*)", RegexOptions.IgnoreCase)]
    private static partial Regex AndroidFramework();

    [GeneratedRegex(@"\AAndroidManifest.*\.xml\z", RegexOptions.IgnoreCase)]
    private static partial Regex ManifestLike();

    [GeneratedRegex(@"targetSdkVersion\s*=\s*.(\d+)")]
    private static partial Regex Target();

    /// <summary>Packages that ask for no permission that a foreground service needs.</summary>
    [GeneratedRegex(
        @"\A(System\b|Mono\.Android|Java\.Interop|mscorlib|Microsoft\.(Extensions|Maui|NET)|Newtonsoft|"
            + @"CommunityToolkit\.Mvvm|Xamarin\.(Forms|Essentials|Google\.Android\.Material|AndroidX\.(?!Work)))"
    )]
    private static partial Regex QuietPackage();

    private static Origin? Level(Origin? version) =>
        version is null ? null : version with { Value = version.Value!.Split('.')[0] };

    private Origin LevelOfFramework() =>
        framework.Groups[2].Value is { Length: > 0 } stated ? Level(frameworks! with { Value = stated })!
        : DefaultLevels.TryGetValue(framework.Groups[1].Value, out var level)
            ? new($"{level}", frameworks!.Location, $"the level of {framework.Value}")
        : new(null, new(BuildFile), "no target is set where it could be read");

    private Origin? Placeholder(string key) =>
        project["AndroidManifestPlaceholders"] is { } all
        && all.Value!.Split(';')
            .Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries))
            .LastOrDefault(pair => pair[0] == key)
            is [_, var value]
            ? all with
            {
                Value = value,
            }
            : null;

    /// <summary>
    /// Some builds keep a manifest for each flavor, and copy one into place. A low target marks a disused one.
    /// </summary>
    private string? StandInManifest() =>
        files
            .Under(Folder)
            .Where(path => ManifestLike().IsMatch(Path.GetFileName(path)))
            .Except(project.Items("AndroidManifestOverlay").Select(each => files.Join(Folder, each)))
            .OrderBy(path => Path.GetRelativePath(Folder, path).Contains("debug", StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(path => FieldReader.ParseNumber(Target().Match(files.Read(path)).Groups[1].Value))
            .FirstOrDefault();

    private List<DotNetModule> WithReferences()
    {
        List<DotNetModule> parts = [this];
        var seen = new HashSet<string> { BuildFile };
        for (var i = 0; i < parts.Count && parts.Count < ProjectLimits.Modules; i++)
        {
            var paths = parts[i]
                .project.Items("ProjectReference")
                .Select(each => files.FirstFile(parts[i].Folder, each));
            parts.AddRange([.. paths.OfType<string>().Where(seen.Add).Select(each => new DotNetModule(files, each))]);
        }

        return parts;
    }

    /// <summary>What may bring a manifest that is not there to be read.</summary>
    private IEnumerable<string> Unseen() =>
        LibraryItems
            .SelectMany(project.Items)
            .Select(name => name.Split(',')[0])
            .Where(name => !QuietPackage().IsMatch(name))
            .Concat(project.Items("ProjectReference").Where(path => files.FirstFile(Folder, path) is null));

    /// <summary>Its own folder, and those of the files that it links in from elsewhere.</summary>
    private IEnumerable<string> SourceFolders() =>
        project
            .Items("Compile")
            .Select(each =>
                files.Parent(files.Join(Folder, each.Split("**")[0] is var start && start == each ? each : start + "_"))
            )
            .Where(each => Path.GetRelativePath(Folder, each).StartsWith("..", StringComparison.Ordinal))
            .Prepend(Folder)
            .Distinct();

    /// <summary>A project in the old format lists its files. One in the new format takes all in its folder.</summary>
    private IEnumerable<string> Sources()
    {
        var listed = project.Items("Compile");
        var named = listed.Select(each => files.FirstFile(Folder, each)).OfType<string>();
        var folders = listed
            .Where(each => each.Contains('*'))
            .Select(each => files.Parent(files.Join(Folder, each.Split('*')[0] + "_")));
        return (frameworks is null ? folders : folders.Prepend(Folder))
            .SelectMany(files.Under)
            .Union(named)
            .Where(path => Path.GetExtension(path) == ".cs");
    }

    private IEnumerable<string> MergedManifests() =>
        from configuration in (string[])["Release", "Debug"]
        let output = files.Join(Folder, $"obj/{configuration}")
        from folder in files.FoldersIn(output).SelectMany(each => files.FoldersIn(each).Prepend(each)).Prepend(output)
        let path = files.FirstFile(folder, $"android/{ManifestName}")
        where path is not null
        select path;
}
