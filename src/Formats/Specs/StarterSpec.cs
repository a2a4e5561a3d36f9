using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Specs;

/// <summary>A first spec for a user to change. It passes as it is.</summary>
internal static class StarterSpec
{
    public const string Plain = """
        name: A sticky service comes back after its process is killed
        api: [23, 25, 28, 34]
        services:
          Sync: { process: ":remote", startResult: START_STICKY }
        steps:
          - startService: Sync
          # A check lets the device go quiet, then looks at the events since the check before.
          - expect: [Sync.onCreate, Sync.onStartCommand startId=1]
          - kill: ":remote"
          - wait: 1s
          - expect: [Sync.onCreate, Sync.onStartCommand intent=null]
            never: [Sync.onDestroy]

        """;

    private const int MostServices = 5;

    /// <summary>
    /// Starts and stops the first few services of a manifest, which it names by its path from
    /// <paramref name="specPath"/>.
    /// </summary>
    public static string For(string manifestPath, ManifestOptions options, string specPath)
    {
        var app = ManifestReader.Read(manifestPath, options).App;
        var names = new SpecDialect([app], Platform.All[^1]);

        // An isolated process that is named as the default one would be taken for the caller of the next step, so such
        // a service comes last and stays.
        bool TakesCallersName(ServiceInfo service) => service.Isolated && service.Process == app.Process;
        var enabled = app
            .Services.Where(service => service.Enabled)
            .ToLookup(TakesCallersName, service => names.ShortName(app.ComponentOf(service)));
        var services = enabled[false].Take(MostServices).Concat(enabled[true].Take(1)).ToList();
        if (services.Count == 0)
            throw new InputException(
                new(manifestPath),
                "it declares no enabled service, so there is nothing to write a spec about"
            );

        var text = new StringBuilder();
        void Line(string lead, string value) => text.Append(lead).Append(SpecWriter.Scalar(value)).Append('\n');
        Line("name: ", $"The services of {app.Package} start and stop");
        Line(
            "manifest: ",
            Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(specPath))!, manifestPath).Replace('\\', '/')
        );
        if (options.Package is { } package)
            Line("package: ", package);
        if (options.TargetSdk is { } target)
            Line("targetSdk: ", $"{target}");
        if (options.Values.Count > 0)
            text.Append("set:\n");
        foreach (var (key, value) in options.Values)
            Line($"  {SpecWriter.Scalar(key)}: ", value);
        text.Append(
            "# A manifest does not say what a service's code does. "
                + "Add that here, with keys such as startResult and script.\nservices:\n"
        );
        foreach (var service in services)
            text.Append("  ").Append(SpecWriter.Scalar(service)).Append(": { startResult: START_STICKY }\n");
        text.Append("steps:\n");
        foreach (var service in services)
        {
            Line("  - startService: ", service);
            Line("  - expect: ", $"{service}.onStartCommand");
            if (enabled[true].Contains(service))
                break;
            Line("  - stopService: ", service);
            Line("  - expect: ", $"{service}.onDestroy");
        }

        return text.ToString();
    }
}
