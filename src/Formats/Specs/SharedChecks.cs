namespace ServiceLaunch.Specs;

/// <summary>
/// The checks of one spec, read once for all the levels at which its names mean the same. Reading them again for each
/// level would take most of the time and memory of a run of many small specs.
/// </summary>
internal sealed class SharedChecks
{
    private readonly Dictionary<string, Dictionary<int, CheckStage>> byNames = [];

    /// <summary>Those read so far, by their place among the steps.</summary>
    public Dictionary<int, CheckStage> For(DeviceSetup setup, Platform platform, IEnumerable<string> connections)
    {
        var names = string.Join('\0', setup.Apps.SelectMany(app => NamesOf(app, platform)).Concat(connections));
        return byNames.TryGetValue(names, out var checks) ? checks : byNames[names] = [];
    }

    private static IEnumerable<string> NamesOf(AppInfo app, Platform platform) =>
        [
            $"app {app.Package} {app.Process}",
            .. app.Services.Select(each => $"service {each.ClassName} {each.Process} {platform.ProcessOf(each)}"),
            .. app.Receivers.Select(each => $"receiver {each.ClassName} {each.Process}"),
        ];
}
