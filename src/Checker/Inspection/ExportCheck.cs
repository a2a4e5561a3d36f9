using ServiceLaunch.Exploration;
using ServiceLaunch.Generation;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Inspection;

/// <summary>Finds the services that an app with no permissions can start and stop, by trying.</summary>
internal static class ExportCheck
{
    private static readonly Name Stranger = "any.other.app";

    /// <summary>
    /// Who defines the actions by which the system, or Google's services, find a service that must be exported.
    /// </summary>
    private static readonly string[] PlatformOwners =
    [
        "android.",
        "androidx.",
        "com.android.",
        "com.google.android.",
        "com.google.firebase.",
    ];

    public static IEnumerable<Occurrence> Occurrences(InspectedApp app, DeviceSetup setup)
    {
        foreach (var service in setup.Apps[0].Services.Where(service => service.Exported && !IsExpected(app, service)))
        {
            if (Try(setup, service) is not { } finding)
                continue;
            var declaration = app.DeclarationOf(service);
            var doubt =
                declaration.IsAssumed ? "one of its attributes is unresolved"
                : declaration.HasAssumedAction ? "one of its actions is unresolved, and may be the platform's"
                : declaration.AmendsLibrary ? "its library's manifest, which may guard it, was not seen"
                : null;
            yield return app.Occurrence(Causes.Exported, service, finding) with
            {
                Certainty = doubt is null ? Certainty.Proved : Certainty.Possible,
                Hints = doubt is null ? [] : [new(doubt)],
            };
        }
    }

    /// <summary>A media browser, an authenticator or a sync adapter is of no use unless it is exported.</summary>
    public static bool IsExpected(InspectedApp app, ServiceInfo service) =>
        app.DeclarationOf(service).IsExportMeant
        || service.Actions.Any(action =>
            IsOfPlatform(action) && !action.StartsWith($"{app.Manifest.Package}.", StringComparison.Ordinal)
        );

    /// <summary>Of the general actions, the system looks for services only by that of a speech engine.</summary>
    private static bool IsOfPlatform(string action) =>
        action.StartsWith("android.intent.action.", StringComparison.Ordinal)
            ? action == "android.intent.action.TTS_SERVICE"
            : PlatformOwners.Any(owner => action.StartsWith(owner, StringComparison.Ordinal));

    private static Finding? Try(DeviceSetup setup, ServiceInfo service)
    {
        var owner = setup.Apps[0] with
        {
            Services = [service with { Script = Script.Empty }],
            Receivers = [],
            Script = Script.Empty,
        };
        var component = owner.ComponentOf(service);
        var withStranger = setup with
        {
            Apps = [owner, new(Stranger, Math.Max(owner.Uid + 1, AppInfo.FirstUid), setup.Api, [])],
        };
        var device = Device.Boot(withStranger);
        var preamble = device
            .Play([
                new(Op.Launch) { Package = owner.Package },
                Step.Settle,
                new(Op.Launch) { Package = Stranger },
                Step.Settle,
            ])
            .ToList();
        Step Call(Op op) => new(op) { Process = Stranger, Intent = Intent.Of(component) };
        List<Step> steps = [.. preamble, .. device.Play([Call(Op.StartService), Step.Settle, Call(Op.StopService)])];
        if (device.Events is not [.., { Kind: EventKind.Returned, Value: true }])
            return null;
        return new(
            Causes.Exported,
            FindingKind.Exposure,
            setup.Api,
            $"any app may start, stop and bind {component.SimpleName}"
        )
        {
            Subject = component,
            Details = [.. Advice.For(Causes.Exported)],
            Run = new(withStranger, steps) { Preamble = preamble.Count },
            MarkedEvent = device.Events.Count - 1,
        };
    }
}
