using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>
/// Reads which apps a spec installs: the one at its top level, which may come from a manifest, and then those under
/// "apps".
/// </summary>
internal sealed class AppsReader(string specPath)
{
    private readonly Dictionary<Node, Manifest> manifests = [];
    private int serviceCount;

    /// <summary>The manifests that were read, by the value that names each.</summary>
    public IReadOnlyDictionary<Node, Manifest> Manifests => manifests;

    public (DeviceSetup Setup, SpecDialect Dialect) Read(Fields root, Platform platform)
    {
        var declarations = new List<(Fields Fields, string? Package)>();
        var others = root["apps"];
        if (root.Find("services") is not null || root["manifest"] is not null || others is null)
            declarations.Add((root, root["package"]?.Word));
        declarations.AddRange(Named(others, "package").Select(app => (app.Fields, (string?)app.Name.Word)));
        if (declarations.Count == 0)
            throw others!.Error("'apps' is empty");
        if (declarations.Count > DeviceSetup.MaxApps)
            throw others!.Error($"more than the limit of {DeviceSetup.MaxApps} apps");
        serviceCount = 0;

        // Scripts name services, so all names and processes are found before anything else is read.
        var outlines = declarations.Select((app, index) => Outline(app.Fields, app.Package, index, platform)).ToList();
        var dialect = new SpecDialect([.. outlines.Select(outline => outline.App)], platform);
        var reader = new SetupReader(platform, dialect);
        var apps = outlines
            .Zip(declarations, (outline, declaration) =>
            {
                var services = outline.App.Services.Select(service =>
                    outline.Keys.TryGetValue(service.ClassName, out var keys)
                        ? reader.ReadService(keys, outline.App.Package, service)
                        : service
                );
                var app = reader.ReadApp(declaration.Fields, outline.App with { Services = [.. services] });
                if (declaration.Fields != root)
                    declaration.Fields.RejectUnknown();
                return app;
            })
            .ToList();
        return (reader.ReadDevice(root, apps, dialect.Process), dialect);
    }

    /// <summary>
    /// Things that are written as a map from their names, as a list of maps that hold their names, or as bare names.
    /// </summary>
    private static IEnumerable<(Node Name, Fields Fields)> Named(Node? things, string nameKey)
    {
        if (things?.Map is { } map)
            return map.Select(entry => (entry.Key, new Fields(entry.Value)));
        return (things?.Items ?? []).SelectMany(item =>
            item.Scalar is not null ? [(item, new Fields(item, []))]
            : new Fields(item) is var fields && fields[nameKey] is { } name ? [(name, fields)]
            : Named(item.Map is null ? throw item.Expected($"a {nameKey}") : item, nameKey)
        );
    }

    private (AppInfo App, Dictionary<string, Fields> Keys) Outline(
        Fields fields,
        string? package,
        int index,
        Platform platform
    )
    {
        var manifest = fields["manifest"] is { } file ? ManifestOf(file, fields, package) : null;
        var app = manifest?.At(platform.Api)
            ?? new(package ?? SpecDialect.DefaultPackage, AppInfo.FirstUid, platform.Api, []);
        var (services, keys) = (app.Services.ToList(), new Dictionary<string, Fields>());
        foreach (var (name, serviceKeys) in Named(fields["services"], "name"))
        {
            var className = manifest is null
                ? AndroidNames.FullClass(name.Word, app.Package.Text)
                : new SpecDialect([app], platform).Service(name).Text.Split('/', 2)[1];
            if (++serviceCount > Limits.SpecServices)
                throw name.Error($"more than the limit of {Limits.SpecServices} services");
            if (!keys.TryAdd(className, serviceKeys))
                throw name.Error($"there are two services named {className}");
            if (manifest is null)
                services.Add(new(className, app.Package));
            var at = services.FindIndex(service => service.ClassName == className);
            services[at] = services[at] with
            {
                Process = serviceKeys["process"] is { } process
                    ? AndroidNames.FullProcess(process.Word, app.Package.Text)
                    : services[at].Process,
                Isolated = serviceKeys["isolated"]?.Boolean ?? services[at].Isolated,
            };
        }

        return (
            app with
            {
                Services = services,
                Uid = app.Uid == AppInfo.SystemUid ? app.Uid : AppInfo.FirstUid + index,
            },
            keys
        );
    }

    private Manifest ManifestOf(Node file, Fields app, string? package)
    {
        var options = new ManifestOptions
        {
            Package = package,
            TargetSdk = app["targetSdk"] is { Scalar: not "api" } target ? target.Integer(min: 1) : null,
            Values = (app["set"]?.Entries ?? []).ToDictionary(entry => entry.Key.Text, entry => entry.Value.Text),
        };
        if (manifests.TryGetValue(file, out var known))
            return known;
        var path = Path.Combine(Path.GetDirectoryName(specPath) ?? "", file.Word.Replace('\\', '/'));
        return manifests[file] = File.Exists(path)
            ? ManifestReader.Read(path, options)
            : throw file.Error($"no such file: {path}");
    }
}
