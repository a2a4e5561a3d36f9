using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>A manifest as it was read, with all that had to be assumed.</summary>
internal sealed record Manifest
{
    /// <summary>The app on <see cref="UsualApi"/>.</summary>
    public AppInfo App => At(UsualApi);

    /// <summary>
    /// The level to show the app on where none is asked for: the newest default one, if it installs there.
    /// </summary>
    public int UsualApi => Math.Max(Platform.DefaultLevels[^1], MinSdk ?? 0);

    public required Name Package { get; init; }

    /// <summary>The process of the application, and so of its activities.</summary>
    public required Name Process { get; init; }

    /// <summary>Null if it is unknown.</summary>
    public required int? MinSdk { get; init; }

    /// <summary>Null if the target is left to the build.</summary>
    public required int? TargetSdk { get; init; }

    public bool TargetSdkAssumed => TargetSdk is null;

    public required string? SharedUserId { get; init; }

    public required IReadOnlyList<UsedPermission> Permissions { get; init; }

    public required IReadOnlyList<ServiceInfo> Services { get; init; }

    /// <summary>How each service is declared, by class name.</summary>
    public required IReadOnlyDictionary<string, ServiceDeclaration> Declarations { get; init; }

    /// <summary>Where each service is declared, by class name.</summary>
    public IReadOnlyDictionary<string, Location> ServiceLocations =>
        Declarations.ToDictionary(each => each.Key, each => each.Value.Location);

    public required IReadOnlyList<DeclaredReceiver> Receivers { get; init; }

    public required PackageQueries Queries { get; init; }

    /// <summary>
    /// Why the app may hold permissions beyond <see cref="Permissions"/>, or null if nothing suggests so.
    /// </summary>
    public required string? UnseenPermissions { get; init; }

    /// <summary>
    /// The package, the two levels and each placeholder or resource that the build supplied, by name.
    /// </summary>
    public required IReadOnlyDictionary<string, Origin> Origins { get; init; }

    /// <summary>Each reference once, sorted.</summary>
    public required IReadOnlyList<Unresolved> Unresolved { get; init; }

    /// <summary>Whatever else was assumed or ignored, each with its place.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The app as a device of that level installs it.</summary>
    public AppInfo At(int api) =>
        new(
            Package,
            SharedUserId == "android.uid.system" ? AppInfo.SystemUid : AppInfo.FirstUid,
            TargetSdk ?? api,
            Services
        )
        {
            Process = Process,
            Receivers =
            [
                .. Receivers
                    .Where(each => each.Enabled)
                    .Select(each => new ReceiverInfo(each.ClassName, each.Process) { Actions = each.Actions }),
            ],
            Queries = Queries,
            Permissions = [.. Permissions.Where(used => used.IsHeldAt(api)).Select(used => used.Name).Distinct()],
        };

    public bool InstallsOn(int api) => !(api < MinSdk);

    public Location LocationOf(ServiceInfo service) => Declarations[service.ClassName].Location;
}
