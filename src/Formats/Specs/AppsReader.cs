using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>
/// Reads which apps a spec installs: the one at its top level, which may come from a manifest, and then those under
/// "apps".
/// </summary>
internal sealed class AppsReader(string specPath)
{
    private readonly Dictionary<Node, Manifest> manifests = [];
    private readonly Dictionary<string, int> sharedUids = [];
    private int serviceCount;

    /// <summary>The manifests that were read, by the value that names each.</summary>
    public IReadOnlyDictionary<Node, Manifest> Manifests => manifests;

    public (DeviceSetup Setup, SpecDialect Dialect) Read(Fields root, Platform platform)
    {
        var declarations = new List<(Fields Fields, string? Package)>();
        var others = root["apps"];
        if ((root.Find("services") ?? root["receivers"]) is not null || root["manifest"] is not null || others is null)
            declarations.Add((root, root["package"]?.Word));
        declarations.AddRange(Named(others, "package").Select(app => (app.Fields, (string?)app.Name.Word)));
        if (declarations.Count == 0)
            throw others!.Error("'apps' is empty");
        if (declarations.Count > DeviceSetup.MaxApps)
            throw others!.Error($"more than the limit of {DeviceSetup.MaxApps} apps");
        serviceCount = 0;
        sharedUids.Clear();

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
                var receivers = outline.App.Receivers.Select(receiver =>
                    outline.Keys.TryGetValue(receiver.ClassName, out var keys)
                        ? reader.ReadReceiver(keys, outline.App.Package, receiver)
                        : receiver
                );
                var app = reader.ReadApp(
                    declaration.Fields,
                    outline.App with
                    {
                        Services = [.. services],
                        Receivers = [.. receivers],
                    }
                );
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
        if (fields["process"] is { } main)
            app = app with { Process = AndroidNames.FullProcess(main.Word, app.Package.Text) };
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
                services.Add(new(className, app.Process));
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
                Receivers = OutlineReceivers(
                    fields["receivers"],
                    app,
                    manifest is null ? null : new([app], platform),
                    keys
                ),
                Uid = app.Uid == AppInfo.SystemUid ? app.Uid : UidOf(manifest, index),
            },
            keys
        );
    }

    /// <summary>
    /// With the names of a manifest, a spec may only add to the receivers that the manifest declares.
    /// </summary>
    private static List<ReceiverInfo> OutlineReceivers(
        Node? declared,
        AppInfo app,
        SpecDialect? manifestNames,
        Dictionary<string, Fields> keys
    )
    {
        var receivers = app.Receivers.ToList();
        foreach (var (name, receiverKeys) in Named(declared, "name"))
        {
            var className = manifestNames?.Receiver(name).Text.Split('/', 2)[1]
                ?? AndroidNames.FullClass(name.Word, app.Package.Text);
            if (receivers.Count >= Limits.SpecServices)
                throw name.Error($"more than the limit of {Limits.SpecServices} receivers");
            if (!keys.TryAdd(className, receiverKeys))
                throw name.Error($"there are two components named {className}");
            if (manifestNames is null)
                receivers.Add(new(className, app.Process));
            var at = receivers.FindIndex(receiver => receiver.ClassName == className);
            if (receiverKeys["process"] is { } process)
                receivers[at] = receivers[at] with
                {
                    Process = AndroidNames.FullProcess(process.Word, app.Package.Text),
                };
        }

        return receivers;
    }

    /// <summary>Apps whose manifests have the same android:sharedUserId take the uid of the first.</summary>
    private int UidOf(Manifest? manifest, int index)
    {
        var own = AppInfo.FirstUid + index;
        return manifest?.SharedUserId is not { } shared || sharedUids.TryAdd(shared, own) ? own : sharedUids[shared];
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
        return manifests[file] =
            ProjectReader.IsProject(path) ? ProjectReader.Read(path, options).Manifest
            : File.Exists(path) ? ManifestReader.Read(path, options)
            : throw file.Error($"no such file: {path}");
    }
}
