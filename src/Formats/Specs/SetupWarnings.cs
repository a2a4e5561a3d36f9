using System.Text.Json;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Specs;

/// <summary>What is probably a mistake in the apps that a spec declares.</summary>
internal static class SetupWarnings
{
    private const string PermissionPrefix = "android.permission.";

    public static IEnumerable<Warning> Of(DeviceSetup setup, SpecDialect dialect, AppsReader apps, Node document) =>
        [
            .. setup.Apps.Select(app => NewerTarget(app, document.Location)).OfType<Warning>(),
            .. ShortPermissions(setup, document),
            .. Misspellings(setup, document),
            .. dialect.ScriptedCalls.Select(IgnoredKey).OfType<Warning>(),
            .. apps.Manifests.SelectMany(each => ManifestNotes(each.Value, each.Key.Location)),
        ];

    /// <summary>Null unless the app targets a level whose rules the model does not know.</summary>
    public static Warning? NewerTarget(AppInfo app, Location place) =>
        app.TargetSdk <= Platform.Levels[^1]
            ? null
            : new(
                WarningIds.NewerTarget,
                $"{app.Package} targets API {app.TargetSdk}, and the model ends at {Platform.Levels[^1]}; "
                    + "what a later Android asks of it is not checked",
                place
            );

    /// <summary>
    /// Levels that end where release 0.1.0 ended were probably meant to reach the newest Android, if an app targets it.
    /// </summary>
    public static IEnumerable<Warning> TargetsBeyond(IReadOnlyList<Platform> levels, DeviceSetup setup, Node document)
    {
        var last = Platform.DefaultLevels[^1];
        if (levels[^1].Api != last)
            yield break;
        foreach (var app in setup.Apps.Where(app => app.TargetSdk > last && app.TargetSdk <= Platform.Levels[^1]))
            yield return new(
                WarningIds.NewerTarget,
                $"{app.Package} targets API {app.TargetSdk}, and the spec's levels end at {last}; "
                    + $"add {last + 1}+ to 'api' to check what a later Android asks of it",
                document.Location
            );
    }

    /// <summary>An app may name a permission of its own as it likes, if a service asks for that very name.</summary>
    private static IEnumerable<Warning> ShortPermissions(DeviceSetup setup, Node document)
    {
        foreach (var held in setup.Apps.SelectMany(app => app.Permissions).Distinct())
        {
            var full =
                PermissionPrefix + JsonNamingPolicy.SnakeCaseUpper.ConvertName(held[(held.LastIndexOf('.') + 1)..]);
            if (
                held != full
                && LooksShort(held, full)
                && !setup.Apps.Any(app => app.Services.Any(service => service.Permission == held))
            )
                yield return new(
                    WarningIds.ShortPermission,
                    $"the permission {Suggestion.Quote(held)} grants nothing; "
                        + $"Android knows only full names, such as {Suggestion.Quote(full)}",
                    PlaceOf(held, document) ?? document.Location
                );
        }
    }

    private static bool LooksShort(string held, string full) =>
        !held.AsSpan().ContainsAny('.', ':')
        || held.Equals(full, StringComparison.OrdinalIgnoreCase)
        || held.StartsWith("permission.", StringComparison.OrdinalIgnoreCase)
        || held.StartsWith("android.permissions.", StringComparison.OrdinalIgnoreCase)
        || held.Contains("Manifest.permission.", StringComparison.OrdinalIgnoreCase);

    /// <summary>Only of what the spec itself writes. The names in a manifest are the app's own affair.</summary>
    private static IEnumerable<Warning> Misspellings(DeviceSetup setup, Node document) =>
        from slip in MisspeltNames.In(setup.Apps)
        where slip.What != "permission" || !LooksShort(slip.Written, slip.Meant)
        let place = PlaceOf(slip.Written, document) ?? PlaceOf($":{slip.Written.Split(':')[^1]}", document)
        where place is not null
        select new Warning(
            WarningIds.MisspeltName,
            $"the {slip.What} {Suggestion.Quote(slip.Written)} is not the same as {Suggestion.Quote(slip.Meant)}, "
                + "which it nearly spells",
            place
        );

    private static Location? PlaceOf(string text, Node node) =>
        node.Scalar == text
            ? node.Location
            : (node.List ?? node.Map?.Select(entry => entry.Value) ?? [])
                .Select(child => PlaceOf(text, child))
                .FirstOrDefault(place => place is not null);

    private static Warning? IgnoredKey((Step Call, EventKind Callback, Location Location) scripted)
    {
        var reason = scripted.Call switch
        {
            { Catches: true, Op: Op.Throw } => "catch makes no sense here: a throw always escapes",
            { OwnStartId: false } => null,
            { Op: not Op.StopSelf } => "ownStartId makes no sense here: only stopSelf takes a start id",
            _ when scripted.Callback is not (EventKind.OnStartCommand or EventKind.OnTimeout) =>
                "ownStartId makes no sense here: only onStartCommand and onTimeout have a start id",
            { StartId: not null } => "startId is not used, because the call has ownStartId too",
            _ => null,
        };
        return reason is null ? null : new(WarningIds.IgnoredKey, reason, scripted.Location);
    }

    private static IEnumerable<Warning> ManifestNotes(Manifest manifest, Location place) =>
        manifest
            .Unresolved.Select(each =>
                $"{each.Location}: {each.Reference} is taken as "
                + (each.Assumed.Length == 0 ? "not set" : Suggestion.Quote(each.Assumed))
                + "; give its value under 'set'"
            )
            .Concat(manifest.Notes)
            .Select(note => new Warning(WarningIds.ManifestNote, note, place));
}
