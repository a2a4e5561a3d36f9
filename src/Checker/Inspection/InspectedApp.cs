using System.Collections.ObjectModel;
using ServiceLaunch.Exploration;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects;
using ServiceLaunch.Projects.Sources;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>A real app, and all that is known of its code: what a spec states, and what its source suggests.</summary>
internal sealed class InspectedApp
{
    public static readonly Script GoesForeground = new(
        new Dictionary<EventKind, IReadOnlyList<Step>>
        {
            [EventKind.OnStartCommand] = [new(Op.StartForeground)],
            [EventKind.OnTimeout] = [new(Op.StopSelf)],
        }
    );

    private static readonly string[] WellKnownLibraries =
    [
        "androidx",
        "com.google.firebase",
        "com.google.android.gms",
        "com.google.android.datatransport",
    ];

    private static readonly Corrections OfRealDevices = Enum.GetValues<Corrections>()
        .Aggregate((all, one) => all | one);

    private readonly IReadOnlyDictionary<string, ServiceHints> hints;

    /// <summary>
    /// Without <paramref name="specPath"/>, a spec is looked for beside the main manifest and the build file.
    /// </summary>
    public InspectedApp(Project project, string? specPath = null)
    {
        Project = project;
        hints = SourceHints.Read(project, out var warnings);
        Warnings = [.. project.Warnings.Union(warnings)];
        specPath ??= new[] { project.ManifestFiles[0], project.BuildFile }
            .OfType<string>()
            .Select(path => Path.Combine(Path.GetDirectoryName(path) ?? "", CodeSpec.FileName))
            .FirstOrDefault(File.Exists);
        Spec = specPath is null ? null : CodeSpec.Read(specPath, Manifest.At(Platform.Levels[^1]));
    }

    public Project Project { get; }

    public Manifest Manifest => Project.Manifest;

    public CodeSpec? Spec { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    public IReadOnlyDictionary<Name, Callers> Callers => Spec?.Callers ?? ReadOnlyDictionary<Name, Callers>.Empty;

    /// <summary>
    /// A service behind one of Android's BIND_ permissions is there for the system to bind, not for the app to start.
    /// </summary>
    public bool IsSearched(ServiceInfo service) =>
        service.ForegroundTypes != ForegroundTypes.None
        || IsDescribed(service)
        || service.Permission is "android.permission.BIND_VPN_SERVICE"
        || service.Permission?.StartsWith("android.permission.BIND_", StringComparison.Ordinal) != true;

    public bool IsDescribed(ServiceInfo service) => Spec?.Described.Contains(service.ClassName) == true;

    public static bool Promotes(ServiceInfo service) =>
        service.Script.Calls.Values.Any(calls => calls.Any(call => call.Op == Op.StartForeground));

    /// <summary>Null if its class is not in the source that was seen.</summary>
    public ServiceHints? HintsOf(ServiceInfo service) => hints.GetValueOrDefault(service.ClassName);

    /// <summary>
    /// A class outside the app's own package, which the app's source lacks. With no source to go by, only Google's
    /// libraries are known, and those that the manifest amends.
    /// </summary>
    public bool IsClassOfLibrary(string className)
    {
        bool IsIn(string? package) => className.StartsWith($"{package}.", StringComparison.Ordinal);
        return !hints.ContainsKey(className)
            && !IsIn(Manifest.Origins["namespace"].Value)
            && (
                Project.BuildFile is not null
                || Manifest.Declarations[className].AmendsLibrary
                || WellKnownLibraries.Any(IsIn)
            );
    }

    public ServiceDeclaration DeclarationOf(ServiceInfo service) => Manifest.Declarations[service.ClassName];

    /// <summary>
    /// The types whose permission the app asks for only on other levels, as with a maxSdkVersion. So an app keeps a
    /// type that it has moved on from, or a service that a resource disables on the newer levels.
    /// </summary>
    public ForegroundTypes RetiredTypes(ServiceInfo service, int api)
    {
        var held = Manifest.Permissions.ToLookup(used => used.Name, used => used.IsHeldAt(api));
        bool IsWithheld(string? permission) =>
            permission is not null && held.Contains(permission) && !held[permission].Contains(true);
        var retired =
            Enum.GetValues<ForegroundTypes>()
                .Where(type =>
                    IsWithheld(ForegroundTypePolicy.BasePermission)
                    || IsWithheld(Platform.Of(api).PolicyOf(type)?.Permission)
                )
                .Aggregate(ForegroundTypes.None, (all, one) => all | one) & service.ForegroundTypes;
        return retired != service.ForegroundTypes || DeclarationOf(service).IsAssumed ? retired : ForegroundTypes.None;
    }

    /// <summary>
    /// The app on one level, with stated or assumed code, and the user's consent to a screen capture.
    /// </summary>
    public DeviceSetup At(Platform platform)
    {
        var declared = Manifest.At(platform.Api);
        var app = Spec?.App ?? declared;
        var isTargetStated = app.TargetSdk != Manifest.At(Platform.Levels[^1]).TargetSdk;
        var captures = app.Services.Any(service => service.ForegroundTypes.HasFlag(ForegroundTypes.MediaProjection));
        app = app with
        {
            TargetSdk = isTargetStated ? app.TargetSdk : declared.TargetSdk,
            Permissions =
            [
                .. declared.Permissions.Union(Spec?.App.Permissions ?? []),
                .. captures ? [AndroidPermissions.ProjectMedia] : Array.Empty<string>(),
            ],
            Services = [.. app.Services.Select(service => service with { Script = For(platform, ScriptOf(service)) })],
            Receivers =
            [
                .. app
                    .Receivers.Where(receiver => receiver.Script.Calls.Count > 0)
                    .Select(receiver => receiver with { Script = For(platform, receiver.Script) }),
            ],
            Script = For(platform, app.Script),

            // There is no other app to be seen.
            Queries = null,
        };
        return new(platform.Api, [app]) { Corrections = OfRealDevices };
    }

    /// <summary>An occurrence at the place where its service is declared.</summary>
    public Occurrence Occurrence(string cause, ServiceInfo service, Finding finding) =>
        new(cause, $"{Manifest.Package}/{service.ClassName}", finding) { Location = DeclarationOf(service).Location };

    /// <summary>Where a level lacks startForegroundService, an app calls startService in its place.</summary>
    private static Script For(Platform platform, Script script) =>
        platform.HasStartForegroundService
        || !script.Calls.Values.Any(calls => calls.Any(call => call.Op == Op.StartForegroundService))
            ? script
            : new(
                script.Calls.ToDictionary(
                    each => each.Key,
                    each =>
                        (IReadOnlyList<Step>)
                            [
                                .. each.Value.Select(call =>
                                    call.Op == Op.StartForegroundService ? call with { Op = Op.StartService } : call
                                ),
                            ]
                )
            );

    private Script ScriptOf(ServiceInfo service) =>
        !IsDescribed(service)
        && (service.ForegroundTypes != ForegroundTypes.None || HintsOf(service)?.Promotion is not null)
            ? GoesForeground
            : service.Script;
}
