using ServiceLaunch.Exploration;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>Says what was assumed about a real app, and what was left out.</summary>
internal static class InspectionNotes
{
    private const int MostUnresolved = 5;
    private const int MostNamed = 5;

    public static List<string> Of(InspectedApp app, ExploreOptions options, bool sparesExport)
    {
        var (manifest, project) = (app.Manifest, app.Project);
        var enabled = manifest.Services.Where(service => service.Enabled).ToList();
        var isAssumed = enabled.Exists(service => app.IsSearched(service) && !app.IsDescribed(service));
        string?[] notes =
        [
            sparesExport
                ? "An open export fails a project's folder, and a single file only with --fail-on-possible."
                : null,
            Naming("Other apps here, each read by giving its folder", project.OtherApps),
            isAssumed
                ? "Assumed: a service is sticky, one with a type calls startForeground in every onStartCommand, "
                    + $"and each permission is granted. {CodeSpec.FileName} can state otherwise."
                : null,
            Naming("Not searched because disabled", manifest.Services.Except(enabled).Select(SimpleName)),
            Naming(
                "Not searched because only the system binds them",
                enabled.Where(service => !app.IsSearched(service)).Select(SimpleName)
            ),
            Naming(
                "Exported as expected",
                enabled
                    .Where(service =>
                        service is { Exported: true, Permission: null } && ExportCheck.IsExpected(app, service)
                    )
                    .Select(SimpleName)
            ),
            .. manifest.Notes,
            .. manifest
                .Unresolved.Take(MostUnresolved)
                .Select(each => $"{each.Reference} is taken as {each.Taken}; {each.HowToSet} sets it."),
            manifest.Unresolved.Count > MostUnresolved
                ? $"`servicelaunch manifest` lists {manifest.Unresolved.Count - MostUnresolved} more unresolved values."
                : null,
            options.IsBudgeted && enabled.Exists(app.IsSearched)
                ? $"Default bounds: at most {ExploreOptions.DefaultDepth} outside steps "
                    + $"and about {Inspector.StatesInAll:N0} states. --depth or --random goes further."
                : null,
        ];
        return [.. notes.OfType<string>()];
    }

    private static string SimpleName(ServiceInfo service) => ((Name)service.ClassName).SimpleName;

    private static string? Naming(string lead, IEnumerable<string> things) =>
        things.ToList() is { Count: > 0 } all
            ? $"{lead}: {string.Join(", ", all.Take(MostNamed))}"
                + (all.Count > MostNamed ? $" and {all.Count - MostNamed} more." : ".")
            : null;
}
