using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>What is explored: the apps of a spec or a manifest, at each level.</summary>
internal sealed record ExplorationTarget(string Name, Location Location, IReadOnlyList<DeviceSetup> Levels)
{
    private static readonly Script GoesForeground = new(
        new Dictionary<EventKind, IReadOnlyList<Step>>
        {
            [EventKind.OnStartCommand] = [new(Op.StartForeground)],
            [EventKind.OnTimeout] = [new(Op.StopSelf)],
        }
    );

    /// <summary>Set if the services' code is assumed and not known.</summary>
    public Manifest? Manifest { get; private init; }

    /// <summary>What was assumed.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    public static ExplorationTarget Read(string path, ManifestOptions options)
    {
        if (ManifestReader.LooksLikeManifest(path))
            return Of(ManifestReader.Read(path, options), path);
        var specs = SpecReader.ReadFile(path, needsSteps: false);
        if (specs.Count > 1)
            throw new InputException(specs[1].Location, "explore takes one spec, and this is a second");
        return new(specs[0].Name, specs[0].Location, [.. specs[0].Levels.Select(level => level.Setup)]);
    }

    /// <summary>
    /// In a manifest, a service behind one of Android's BIND_ permissions is there for the system to bind, not for the
    /// app to start.
    /// </summary>
    public bool IsSearched(ServiceInfo service) =>
        Manifest is null
        || service.ForegroundTypes != ForegroundTypes.None
        || service.Permission is "android.permission.BIND_VPN_SERVICE"
        || service.Permission?.StartsWith("android.permission.BIND_", StringComparison.Ordinal) != true;

    private static ExplorationTarget Of(Manifest manifest, string path)
    {
        var levels = Platform.Levels.Select(api => new DeviceSetup(api, [WithAssumedCode(manifest.At(api))]));
        var subject = new ExplorationTarget(manifest.App.Package.Text, new(path), [.. levels]) { Manifest = manifest };
        var (disabled, systemBound) = (
            manifest.App.Services.Count(service => !service.Enabled),
            manifest.App.Services.Count(service => service.Enabled && !subject.IsSearched(service))
        );
        string?[] notes =
        [
            "A manifest has no code. Assumed: each service returns START_STICKY and a binder, and may be started, stopped and bound from the app's main process. "
                + "One with a foregroundServiceType calls startForeground, with all its types, in every onStartCommand. Every permission asked for is granted.",
            disabled == 0 ? null : $"Not searched because disabled: {disabled}.",
            systemBound == 0 ? null : $"Not searched because only the system binds them: {systemBound}.",
            .. manifest.Notes,
            .. manifest
                .Unresolved.Take(5)
                .Select(each =>
                    $"{each.Reference} is taken as {(each.Assumed.Length == 0 ? "not set" : each.Assumed)}; {each.HowToSet} sets it."
                ),
            manifest.Unresolved.Count > 5
                ? $"`servicelaunch manifest` lists {manifest.Unresolved.Count - 5} more unresolved values."
                : null,
        ];
        return subject with { Notes = [.. notes.OfType<string>()] };
    }

    private static AppInfo WithAssumedCode(AppInfo app) =>
        app with
        {
            Services =
            [
                .. app.Services.Select(service =>
                    service.ForegroundTypes == ForegroundTypes.None ? service : service with { Script = GoesForeground }
                ),
            ],
        };
}
