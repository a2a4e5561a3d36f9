using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Gradle;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects;

/// <summary>
/// Reads an app from a folder, a build file, a manifest or an APK. Build scripts are read, and never run.
/// </summary>
internal sealed class ProjectReader
{
    private const string ManifestName = "AndroidManifest.xml";

    private readonly ProjectFiles files;
    private readonly ModuleFinder finder;
    private readonly ManifestOptions options;

    private ProjectReader(string path, ManifestOptions options)
    {
        (files, this.options) = (new(path), options);
        finder = new(files);
    }

    /// <summary>Whether a path is meant as an app rather than as a spec.</summary>
    public static bool Takes(string path) => IsProject(path) || ManifestReader.LooksLikeManifest(path);

    /// <summary>Whether a path is a folder or a build file, rather than one manifest or APK.</summary>
    public static bool IsProject(string path) => Directory.Exists(path) || IsBuildFile(path);

    public static Project Read(string path, ManifestOptions options)
    {
        var reader = new ProjectReader(path, options);
        var project = Directory.Exists(path) ? reader.ReadFolder(reader.files.Join(path, ".")) : reader.ReadFile(path);
        return project with { Warnings = [.. project.Warnings, .. reader.files.Warnings] };
    }

    private static bool IsBuildFile(string path) => GradleBuild.IsScript(path) || ModuleFinder.IsProject(path);

    private static string? Unseen(IModule module, ModuleContents contents, Manifest manifest) =>
        !module.IsApp && manifest.Origins["targetSdk"].Value is null
            ? "this is a library, and the app that uses it was not seen"
        : contents.UnseenLibraries is [var only] ? $"the manifest of {only} was not seen"
        : contents.UnseenLibraries is [var first, ..]
            ? $"the manifests of {first} and {contents.UnseenLibraries.Count - 1} more were not seen"
        : manifest.Declarations.Values.Any(each => each.AmendsLibrary) ? ManifestReader.SignOfLibrary(manifest)
        : null;

    /// <summary>A finding should point to the file that its author edits, and not to the build's copy.</summary>
    private static Manifest WithSourcePlaces(Manifest merged, Manifest source)
    {
        // The build gives a C# class with no Name of its own a package with a hash in it.
        var hashed = source
            .Declarations.Values.Where(each => each.CodeName is not null)
            .ToLookup(each => each.CodeName!.Split('.')[^1]);
        return merged with
        {
            Declarations = merged.Declarations.ToDictionary(
                each => each.Key,
                each =>
                    (
                        source.Declarations.GetValueOrDefault(each.Key)
                        ?? hashed[each.Key.Split('.')[^1]].FirstOrDefault()
                    )
                        is { } own
                        ? own with
                        {
                            IsAssumed = each.Value.IsAssumed,
                            HasAssumedAction = each.Value.HasAssumedAction,
                            AmendsLibrary = false,
                        }
                        : each.Value with
                        {
                            IsFromLibrary = true,
                        }
            ),
        };
    }

    private Project ReadFolder(string folder)
    {
        if (finder.In(folder) is { } module)
            return ReadFound(module);
        var manifests = files.Under(folder).FindAll(path => Path.GetFileName(path) == ManifestName);
        if (manifests.Count == 0)
        {
            var skipped = files.Warnings is [var first, ..] ? $" ({first.Location}: {first.Summary})" : "";
            throw new InputException(
                new(folder),
                $"it holds no {ManifestName}, and no Gradle or .NET project for Android{skipped}"
            );
        }

        var chosen = manifests.Find(path => files.Parent(path) == folder)
            ?? finder.Choose(folder, manifests, files.Parent, path => path);
        var project = ReadFile(chosen);
        return project with
        {
            OtherApps = [.. manifests.Where(path => path != chosen).Select(files.Parent)],
            SourceFolders = project.BuildFile is null ? [files.Parent(chosen)] : project.SourceFolders,
        };
    }

    /// <summary>A plugin's sample is linked to it only once its packages have been fetched.</summary>
    private Project ReadFound(IModule module)
    {
        var project = ReadModule(module, prefersMerged: true) with { OtherApps = finder.OtherApps };
        return project.Manifest.Services.Count == 0 && options.Variant is null && finder.SampledLibrary is { } library
            ? ReadModule(library, prefersMerged: true) with
            {
                OtherApps = [module.Folder, .. finder.OtherApps],
            }
            : project;
    }

    private Project ReadFile(string path)
    {
        if (IsBuildFile(path))
        {
            TextFile.Open(path).Dispose();
            return finder.BuiltBy(files.Join(path, ".")) is { DeclaresComponents: true } built
                ? ReadModule(built, prefersMerged: true)
                : throw new InputException(
                    new(path),
                    "this builds nothing for Android; give the folder of the whole project"
                );
        }

        if (
            Path.GetFileName(path) == ManifestName
            && File.Exists(path)
            && finder.Of(files.Join(path, ".")) is { } module
        )
            return ReadModule(module, prefersMerged: false);
        if (options.Variant is not null)
            throw new InputException(
                new(path),
                "--variant is for Gradle builds, and this file is not the manifest of one"
            );
        return new(ManifestReader.Read(path, options), [path]);
    }

    /// <summary>A package that the user gives stands in for the namespace, wherever the build has that.</summary>
    private ModuleContents Renamed(ModuleContents contents) =>
        options.Package is not { } package || contents.Build.Namespace is not { } replaced
            ? contents
            : contents with
            {
                Manifests =
                [
                    .. contents.Manifests.Select(each => each.IsLibrary ? each : each with { Package = package }),
                ],
                Build =
                    contents.Build.ApplicationId == replaced
                        ? contents.Build with
                        {
                            ApplicationId = null,
                        }
                        : contents.Build,
            };

    private Project ReadModule(IModule module, bool prefersMerged)
    {
        var contents = Renamed(module.Read(options));
        var withBuild = options with { Build = contents.Build };
        var paths = contents.Manifests.OrderByDescending(each => each.IsMain).Select(each => each.Root.Location.File);
        var manifest = ManifestParser.Parse(ManifestMerger.Merge(contents.Manifests), isCompiled: false, withBuild);
        manifest = manifest with { Notes = [.. manifest.Notes, .. contents.Notes] };
        var project = new Project(
            manifest with
            {
                UnseenPermissions = manifest.UnseenPermissions ?? Unseen(module, contents, manifest),
            },
            [.. paths.Distinct()]
        )
        {
            BuildFile = module.BuildFile,
            Variants = contents.Variants,
            SourceFolders = contents.SourceFolders,
            UnseenLibraries = contents.UnseenLibraries,
        };
        if (!prefersMerged || contents.MergedManifests.Count == 0)
            return project;

        var newest = files.Inputs.MaxBy(File.GetLastWriteTimeUtc)!;
        if (
            contents.MergedManifests.FirstOrDefault(path =>
                File.GetLastWriteTimeUtc(path) >= File.GetLastWriteTimeUtc(newest)
            )
            is not { } fresh
        )
        {
            var note = $"{contents.MergedManifests[0]}: not read, because {newest} has changed since it was built";
            return project with { Manifest = project.Manifest with { Notes = [.. manifest.Notes, note] } };
        }

        var merged = ManifestParser.Parse(
            files.ReadManifest(fresh),
            isCompiled: false,
            options with
            {
                Build = new() { Lookup = contents.Build.Lookup },
            }
        );
        return project with
        {
            Manifest = WithSourcePlaces(merged, manifest),
            MergedManifest = fresh,
            Variants = [],
            UnseenLibraries = [],
        };
    }
}
