using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>A manifest as it was read, with all that had to be assumed.</summary>
internal sealed record Manifest
{
    /// <summary>The app on the newest level.</summary>
    public AppInfo App => At(Platform.Levels[^1]);

    public required Name Package { get; init; }

    /// <summary>Null if the target is left to the build.</summary>
    public required int? TargetSdk { get; init; }

    public bool TargetSdkAssumed => TargetSdk is null;

    public required string? SharedUserId { get; init; }

    public required IReadOnlyList<UsedPermission> Permissions { get; init; }

    public required IReadOnlyList<ServiceInfo> Services { get; init; }

    /// <summary>Where each service is declared, by class name.</summary>
    public required IReadOnlyDictionary<string, Location> ServiceLocations { get; init; }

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
            Permissions =
            [
                .. Permissions
                    .Where(used => used.FirstApi <= api && api <= used.LastApi)
                    .Select(used => used.Name)
                    .Distinct(),
            ],
        };

    public Location LocationOf(ServiceInfo service) => ServiceLocations[service.ClassName];
}
