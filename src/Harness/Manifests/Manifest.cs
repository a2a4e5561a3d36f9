using System.Collections.ObjectModel;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>What a build knows and a manifest may leave out.</summary>
internal sealed record ManifestOptions
{
    /// <summary>The package, for a file that names none.</summary>
    public string? Package { get; init; }

    /// <summary>Replaces the file's target, as Gradle's does.</summary>
    public int? TargetSdk { get; init; }

    /// <summary>Values of placeholders (<c>foo</c> or <c>${foo}</c>) and of resources (<c>@bool/x</c> or <c>bool/x</c>).</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = ReadOnlyDictionary<string, string>.Empty;
}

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
        new(Package, SharedUserId == "android.uid.system" ? AppInfo.SystemUid : AppInfo.FirstUid, TargetSdk ?? api, Services)
        {
            Permissions = [.. Permissions.Where(used => used.FirstApi <= api && api <= used.LastApi).Select(used => used.Name).Distinct()],
        };

    public Location LocationOf(ServiceInfo service) => ServiceLocations[service.ClassName];
}

/// <summary>A permission that the app asks for on a range of levels.</summary>
internal sealed record UsedPermission(string Name, int FirstApi, int LastApi);

/// <summary>A placeholder or resource whose value is not in the manifest.</summary>
/// <param name="Reference">As written: <c>${foo}</c> or <c>@bool/x</c>.</param>
/// <param name="Assumed">The value that stood in for it. It is empty where the attribute was taken as not set.</param>
/// <param name="Location">Its first use.</param>
internal sealed record Unresolved(string Reference, string Assumed, Location Location)
{
    /// <summary>The name to set it by, which a shell leaves alone.</summary>
    public string Key => References.KeyOf(Reference);

    public string HowToSet => $"--set {Key}=VALUE";
}
