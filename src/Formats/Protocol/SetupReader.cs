using ServiceLaunch.Input;

namespace ServiceLaunch.Protocol;

/// <summary>Reads the apps and services of a reset or of a spec.</summary>
internal sealed class SetupReader(Platform platform, Dialect dialect)
{
    public static Platform ReadLevel(Node api) =>
        Platform.All.FirstOrDefault(level => level.Api == api.Integer())
        ?? throw api.Error(
            $"unknown API level {api.Text}; the levels are {Platform.Levels[0]} to {Platform.Levels[^1]}"
        );

    public static DeviceSetup ReadReset(Fields fields)
    {
        fields.Required("op");
        var reader = new SetupReader(ReadLevel(fields.Required("api")), Dialect.Wire);
        var apps = fields.Required("apps").Items.Select(reader.ReadWireApp).ToList();
        var setup = reader.ReadDevice(fields, apps, name => name.Word);
        fields.RejectMisspelt();
        return setup;
    }

    public DeviceSetup ReadDevice(Fields fields, IReadOnlyList<AppInfo> apps, Func<Node, Name> process)
    {
        if (apps.Count > DeviceSetup.MaxApps)
            throw fields.Place.Error($"more than the limit of {DeviceSetup.MaxApps} apps");
        if (Repeated(apps.Select(app => app.Package)) is { } package)
            throw fields.Place.Error($"there are two apps named {package}");
        if (Repeated(apps.SelectMany(app => app.Services.Select(app.ComponentOf))) is { } service)
            throw fields.Place.Error($"there are two services named {service}");
        if (Repeated(apps.SelectMany(app => app.Receivers.Select(app.ComponentOf))) is { } receiver)
            throw fields.Place.Error($"there are two receivers named {receiver}");
        return new(platform.Api, apps)
        {
            Corrections = ReadCorrections(fields["corrections"]),
            MaxStartingBackground = fields["maxStartingBackground"]?.Integer(min: 1)
                ?? DeviceSetup.DefaultMaxStartingBackground,
            Unstartable = [.. fields["unstartable"]?.Items.Select(process) ?? []],
        };
    }

    /// <summary>Keys that are missing keep the value that they have in <paramref name="app"/>.</summary>
    public AppInfo ReadApp(Fields fields, AppInfo app) =>
        app with
        {
            Uid = fields["uid"]?.Integer(max: AppInfo.IsolatedUid - 1) ?? app.Uid,
            TargetSdk = fields["targetSdk"] is { } target
                ? target.Scalar == "api"
                    ? platform.Api
                    : target.Integer(min: 1)
                : app.TargetSdk,
            Permissions =
            [
                .. app.Permissions,
                .. WordsOf(fields["permissions"]),
                .. fields["consents"]?.Items.Select(RequestReader.PermissionOfConsent) ?? [],
            ],
            Process = fields["process"] is { } process ? dialect.DeclaredProcess(process, app.Package) : app.Process,
            BatteryExempt = fields["batteryExempt"]?.Boolean ?? false,
            Restricted = fields["restricted"]?.Boolean ?? false,
            Queries = fields.Find("queries") is { } queries ? ReadQueries(queries) : app.Queries,
            HandlesExceptions = fields["handlesExceptions"]?.Boolean ?? false,
            Script = ReadScript(fields["script"], kind => kind == EventKind.ApplicationCreated),
            Connections = (fields["connections"]?.Entries ?? [])
                .DistinctBy(entry => entry.Key.Word)
                .ToDictionary(
                    entry => (Name)entry.Key.Word,
                    entry => ReadScript(entry.Value, EventKinds.IsConnectionCallback)
                ),
        };

    /// <summary>Keys that are missing keep the value that they have in <paramref name="service"/>.</summary>
    public ServiceInfo ReadService(Fields fields, Name package, ServiceInfo service)
    {
        var actions = fields["actions"]?.Items.Select(item => item.Word).ToList();
        service = service with
        {
            Process = fields["process"] is { } process ? dialect.DeclaredProcess(process, package) : service.Process,
            Actions = actions ?? service.Actions,
            Exported = fields["exported"]?.Boolean ?? (actions is null ? service.Exported : actions.Count > 0),
            Enabled = fields["enabled"]?.Boolean ?? service.Enabled,
            Permission = fields["permission"]?.Word ?? service.Permission,
            Isolated = fields["isolated"]?.Boolean ?? service.Isolated,
            External = fields["external"]?.Boolean ?? service.External,
            StopWithTask = fields["stopWithTask"]?.Boolean ?? service.StopWithTask,
            ForegroundTypes = fields["foregroundServiceType"] is { } types
                ? RequestReader.ReadTypes(types)
                : service.ForegroundTypes,
            StartResult = fields["startResult"] is { } result ? ReadStartResult(result) : service.StartResult,
            NullBinder = fields["nullBinder"]?.Boolean ?? false,
            Rebind = fields["rebind"]?.Boolean ?? false,
            Instantiable = fields["instantiable"]?.Boolean ?? true,
            Script = ReadScript(fields["script"], EventKinds.IsServiceCallback),
        };
        dialect.Finish(fields);
        return service;
    }

    /// <summary>Keys that are missing keep the value that they have in <paramref name="receiver"/>.</summary>
    public ReceiverInfo ReadReceiver(Fields fields, Name package, ReceiverInfo receiver)
    {
        receiver = receiver with
        {
            Process = fields["process"] is { } process ? dialect.DeclaredProcess(process, package) : receiver.Process,
            Actions = fields["actions"] is { } actions ? WordsOf(actions) : receiver.Actions,
            Script = ReadScript(fields["script"], kind => kind == EventKind.OnReceive),
        };
        dialect.Finish(fields);
        return receiver;
    }

    private static List<string> WordsOf(Node? list) => [.. list?.Items.Select(item => item.Word) ?? []];

    private static Corrections ReadCorrections(Node? words) =>
        words?.Scalar == "all"
            ? Enum.GetValues<Corrections>().Aggregate((all, one) => all | one)
            : (words?.Items ?? []).Aggregate(Corrections.None, (all, word) =>
                all | word.Enum<Corrections>("correction")
            );

    private PackageQueries ReadQueries(Node queries)
    {
        var fields = queries.Map is null && queries.Items.Count == 0 ? new Fields(queries, []) : new Fields(queries);
        var read = new PackageQueries(WordsOf(fields["packages"]), WordsOf(fields["actions"]));
        dialect.Finish(fields);
        return read;
    }

    private static Name? Repeated(IEnumerable<Name> names) =>
        names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key;

    /// <summary>Also as .NET for Android spells it: Sticky, or StartCommandResult.Sticky.</summary>
    private static StartResult ReadStartResult(Node word) =>
        Enum.GetValues<StartResult>()
            .Cast<StartResult?>()
            .FirstOrDefault(result => $"{result}".Equals(word.Text.Split('.')[^1], StringComparison.OrdinalIgnoreCase))
        ?? word.Enum<StartResult>("start result");

    private AppInfo ReadWireApp(Node node, int index)
    {
        var fields = new Fields(node);
        Name package = fields.Required("package").Word;
        var services = (fields["services"]?.Items ?? [])
            .Select(service => new Fields(service))
            .Select(service => ReadService(service, package, new(service.Required("name").Word, package)));
        var receivers = (fields["receivers"]?.Items ?? [])
            .Select(receiver => new Fields(receiver))
            .Select(receiver => ReadReceiver(receiver, package, new(receiver.Required("name").Word, package)));
        var app = ReadApp(
            fields,
            new(package, AppInfo.FirstUid + index, platform.Api, [.. services]) { Receivers = [.. receivers] }
        );
        fields.RejectMisspelt();
        return app;
    }

    private Script ReadScript(Node? script, Func<EventKind, bool> hasCallback)
    {
        if (script is null || script.Entries.Count == 0)
            return Script.Empty;
        var callbacks = Enum.GetValues<EventKind>()
            .Where(hasCallback)
            .ToDictionary(
                kind => (kind == EventKind.ApplicationCreated ? EventKind.OnCreate : kind).Word(),
                StringComparer.OrdinalIgnoreCase
            );
        var calls = new SortedDictionary<EventKind, IReadOnlyList<Step>>();
        foreach (var (key, value) in script.Entries)
        {
            if (!callbacks.TryGetValue(key.Text, out var callback))
                throw key.Unknown("callback", callbacks.Keys);
            if (
                !calls.TryAdd(
                    callback,
                    [.. value.Items.Select(call => RequestReader.ReadScriptedCall(call, callback, platform, dialect))]
                )
            )
                throw key.Error($"duplicate key {Suggestion.Quote(key.Text)}");
        }

        return new(calls);
    }
}
