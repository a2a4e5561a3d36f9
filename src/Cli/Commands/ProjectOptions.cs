using System.CommandLine;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The options of the commands that read an app's folder.</summary>
internal static class ProjectOptions
{
    public static Setting<ManifestOptions> AddProjectOptions(this Command command)
    {
        var manifest = command.AddManifestOptions();
        var minimum = command.AddNumber("--min-sdk", "The minimum SDK, in place of the build's or the manifest's.");
        var variant = command.AddText("--variant", "NAME", "The Gradle variant to read. Default: the main release.");
        return parsed => manifest(parsed) with { MinSdk = minimum(parsed), Variant = variant(parsed) };
    }
}
