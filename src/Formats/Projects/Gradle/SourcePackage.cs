using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// Tells a module's namespace from where its classes lie: ".ui.Main" in com/a/ui/Main.kt means com.a.
/// </summary>
internal static class SourcePackage
{
    private const int MostTried = 20;

    /// <summary>Null if the manifest has no relative name whose file is found.</summary>
    public static Origin? Of(ProjectFiles files, Element manifest, IEnumerable<string> sourceFolders)
    {
        var names = manifest
            .Children.Where(child => child.Name == "application")
            .SelectMany(application => application.Children.Prepend(application))
            .Select(element => element["android:name"]?.Text ?? "")
            .Where(name => name.StartsWith('.'))
            .Take(MostTried)
            .ToList();
        var found =
            from folder in sourceFolders
            from path in files.Under(folder)
            let className = Path.ChangeExtension(Path.GetRelativePath(folder, path), null)
                .Replace(Path.DirectorySeparatorChar, '.')
            from name in names
            where
                className.EndsWith(name, StringComparison.Ordinal) && AndroidNames.IsPackage(className[..^name.Length])
            select new Origin(className[..^name.Length], new(path), "going by the folder of this class");
        return found.FirstOrDefault();
    }
}
