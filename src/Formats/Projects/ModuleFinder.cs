using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.DotNet;
using ServiceLaunch.Projects.Gradle;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects;

/// <summary>Finds the module that a folder or a manifest stands for.</summary>
internal sealed partial class ModuleFinder(ProjectFiles files)
{
    private const int MostNamed = 12;

    private readonly Dictionary<string, GradleBuild> builds = [];
    private InputException? firstBroken;

    /// <summary>The apps that <see cref="In"/> passed over.</summary>
    public List<string> OtherApps { get; private set; } = [];

    /// <summary>If <see cref="In"/> found no app but a sample, the one library that has a service.</summary>
    public IModule? SampledLibrary { get; private set; }

    /// <summary>Null if the folder has no module for Android. Libraries count only where there is no app.</summary>
    public IModule? In(string folder)
    {
        var buildFiles = files.Under(folder).FindAll(path => GradleBuild.IsScript(path) || IsProject(path));
        if (buildFiles.Count > ProjectLimits.Modules)
            files.LeaveOut(
                folder,
                $"it has more than {ProjectLimits.Modules:N0} modules, and the deepest may be missed"
            );
        var modules = buildFiles
            .Take(ProjectLimits.Modules)
            .Select(Leniently)
            .OfType<IModule>()
            .DistinctBy(module => module.BuildFile)
            .ToList();
        var own = modules.Find(module => module.Folder == folder);
        var apps = modules.FindAll(module => module.IsApp);
        if (own is { DeclaresComponents: true })
        {
            OtherApps = [.. apps.Where(app => app != own).Select(app => app.Folder)];
            return own;
        }

        var candidates = apps.Count > 0 ? apps : modules.FindAll(module => module.DeclaresComponents);

        // The project that could not be read may be the app, for which a library must not stand in.
        if (apps.Count == 0 && candidates.Count > 0 && firstBroken is not null)
            throw firstBroken;
        var chosen =
            candidates.Count == 0
                ? null
                : Choose(folder, candidates, module => module.Folder, module => module.MainManifest);
        OtherApps = [.. apps.Where(app => app != chosen).Select(app => app.Folder)];
        bool IsSample(IModule module) => Sample().IsMatch(Path.GetRelativePath(folder, module.Folder));
        if (
            chosen is not null
            && IsSample(chosen)
            && modules.FindAll(module => !IsSample(module) && Declares(module.MainManifest, "<service"))
                is [var library]
        )
            SampledLibrary = library;
        return chosen;
    }

    /// <summary>The module whose main manifest this is, or null.</summary>
    public IModule? Of(string manifest) =>
        files
            .Upwards(files.Parent(manifest))
            .Take(3)
            .SelectMany(files.In)
            .Where(path => GradleBuild.IsScript(path) || IsProject(path))
            .Select(Leniently)
            .FirstOrDefault(module => module?.MainManifest == manifest);

    /// <summary>
    /// Samples, tests and companions give way to the rest. Then one with the usual name of a main module is taken, or
    /// one that is named like the folder, or that has a launcher or a service. If none stands out, the user must
    /// choose.
    /// </summary>
    public T Choose<T>(string folder, List<T> candidates, Func<T, string> folderOf, Func<T, string?> manifestOf)
    {
        string Place(T each) => Path.GetRelativePath(folder, folderOf(each)).Replace('\\', '/');
        var name = Letters(ProjectFiles.NameOf(folder));
        Predicate<T>[] preferences =
        [
            each => !Sample().IsMatch(Place(each)),
            each => !Companion().IsMatch(Place(each)),
            each => MainModule().IsMatch(ProjectFiles.NameOf(folderOf(each))),
            each =>
                Letters(ProjectFiles.NameOf(folderOf(each))) is { Length: > 2 } own
                && name.Contains(own, StringComparison.Ordinal),
            each => Place(each) == "app",
            each => Declares(manifestOf(each), "android.intent.category.LAUNCHER"),
            each => Declares(manifestOf(each), "<service"),
        ];
        var left = preferences.Aggregate(candidates, (some, isPreferred) =>
            some.Count > 1 && some.FindAll(isPreferred) is [_, ..] fewer ? fewer : some
        );
        return left is [var only]
            ? only
            : throw new InputException(
                new(folder),
                $"it holds {candidates.Count} apps; give the folder of one:\n"
                    + string.Join('\n', left.Union(candidates).Take(MostNamed).Select(folderOf))
                    + (candidates.Count > MostNamed ? $"\nand {candidates.Count - MostNamed} more" : "")
            );
    }

    /// <summary>The module that a script or a project file builds, if it is for Android.</summary>
    public IModule? BuiltBy(string buildFile)
    {
        if (IsProject(buildFile))
            return new DotNetModule(files, buildFile) is { IsForAndroid: true } project ? project : null;
        var folder = files.Parent(buildFile);
        var root = GradleBuild.RootOf(files, folder);
        return (builds.TryGetValue(root, out var known) ? known : builds[root] = new(files, root)).ModuleIn(folder);
    }

    public static bool IsProject(string path) => Path.GetExtension(path) == ".csproj";

    /// <summary>Without the words that tell no app from another.</summary>
    private static string Letters(string name) => Filler().Replace(name, "").ToUpperInvariant();

    [GeneratedRegex(@"[^a-z0-9]|android|\bapp\b", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex(
        @"sample|demo|example|test(?!ore)|benchmark|playground|catalog|fixture|"
            + "template|stub|sandbox|third.?party|vendor",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sample();

    [GeneratedRegex(@"wear|watch|automotive|(\b|_)tv(\b|_)|plugin|extension|addon", RegexOptions.IgnoreCase)]
    private static partial Regex Companion();

    [GeneratedRegex(
        @"\A(app|android|android-?app|app-android|compose-?app|mobile|phone|application|main|apk)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex MainModule();

    private bool Declares(string? manifest, string text) =>
        manifest is not null && files.Read(manifest).Contains(text, StringComparison.Ordinal);

    /// <summary>A broken project file elsewhere in the folder is no reason to refuse the app.</summary>
    private IModule? Leniently(string buildFile)
    {
        try
        {
            return BuiltBy(buildFile);
        }
        catch (InputException e)
        {
            firstBroken ??= e;
            files.LeaveOut(e.Location.ToString(), e.Cause);
            return null;
        }
    }
}
