using System.Text.Json.Nodes;

namespace ServiceLaunch.Protocol;

/// <summary>Writes requests. Keys that extend version 1 of the protocol appear only where they are used.</summary>
internal static class RequestWriter
{
    public static JsonObject Reset(DeviceSetup setup)
    {
        var reset = new JsonObject
        {
            ["op"] = "reset",
            ["api"] = setup.Api,
            ["maxStartingBackground"] = setup.MaxStartingBackground,
        };
        reset["apps"] = new JsonArray([.. setup.Apps.Select(app => App(app))]);
        if (setup.Unstartable.Count > 0)
            reset["unstartable"] = Strings(setup.Unstartable.Select(name => name.Text));
        return reset;
    }

    /// <summary>With <paramref name="spellOut"/>, keys that have no value are written too.</summary>
    public static JsonObject App(AppInfo app, bool spellOut = false)
    {
        var json = new JsonObject
        {
            ["package"] = app.Package.Text,
            ["uid"] = app.Uid,
            ["targetSdk"] = app.TargetSdk,
            ["permissions"] = Strings(app.Permissions),
            ["services"] = new JsonArray([.. app.Services.Select(service => Service(service, spellOut))]),
        };
        if (app.HandlesExceptions)
            json["handlesExceptions"] = true;
        if (app.Script.Calls.Count > 0)
            json["script"] = Script(app.Script);
        if (app.Connections.Count > 0)
            json["connections"] = Object(
                app.Connections.Select(each => (each.Key.Text, (JsonNode?)Script(each.Value)))
            );
        return json;
    }

    public static JsonObject Step(Step step)
    {
        var json = new JsonObject { ["op"] = step.Op.Word() };
        if (step.Pid != 0)
            json["pid"] = step.Pid;
        else if (step.Process is not null)
            json["process"] = step.Process.Text;
        if (step.Intent is not null)
            json["intent"] = Intent(step.Intent);
        if (step.Op is Op.BindService or Op.UnbindService)
            json["connection"] = step.Connection?.Text;
        if (step.Op == Op.BindService)
            json["flags"] = Strings(step.Flags.FlagWords());
        if (step.Context != CallContext.Application)
            json["context"] = step.Context.Word();
        if (step.Service is not null)
            json["service"] = step.Service.Text;
        if (step.StartId is not null)
            json["startId"] = step.StartId;
        if (step.Package is not null)
            json["package"] = step.Package.Text;
        if (step.Op is Op.Advance or Op.Wait or Op.Block)
            json["ms"] = step.Ms;
        if (step.OwnStartId)
            json["ownStartId"] = true;
        if (step.IfNullIntent)
            json["ifNullIntent"] = true;
        if (step.Times is not null)
            json["times"] = step.Times;
        return json;
    }

    public static JsonObject Intent(Intent intent) =>
        Object([
            ("component", intent.Component?.Text),
            ("action", intent.Action),
            ("package", intent.Package?.Text),
            ("extra", intent.Extra),
            ("fileDescriptors", intent.HasFileDescriptors ? true : null),
            ("size", intent.Size > 0 ? intent.Size : null),
        ]);

    public static JsonArray Strings(IEnumerable<string> items) => [.. items.Select(item => (JsonNode)item)];

    private static JsonObject Object(IEnumerable<(string Key, JsonNode? Value)> entries, bool keepNulls = false) =>
        new(
            entries
                .Where(entry => keepNulls || entry.Value is not null)
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
        );

    private static JsonObject Service(ServiceInfo service, bool spellOut)
    {
        var json = Object(
            [
                ("name", service.ClassName),
                ("process", service.Process.Text),
                ("exported", service.Exported),
                ("enabled", service.Enabled),
                ("permission", service.Permission),
                ("isolated", service.Isolated),
                ("stopWithTask", service.StopWithTask),
                ("actions", Strings(service.Actions)),
                (
                    "foregroundServiceType",
                    service.ForegroundTypes == ForegroundTypes.None
                        ? null
                        : string.Join('|', service.ForegroundTypes.FlagWords())
                ),
                ("startResult", service.StartResult.Word()),
                ("nullBinder", service.NullBinder),
                ("rebind", service.Rebind),
                ("script", spellOut || service.Script.Calls.Count > 0 ? Script(service.Script) : null),
            ],
            spellOut
        );
        if (!service.Instantiable)
            json["instantiable"] = false;
        return json;
    }

    private static JsonObject Script(Script script) =>
        Object(
            script
                .Calls.OrderBy(callback => callback.Key)
                .Select(callback =>
                    (
                        (callback.Key == EventKind.ApplicationCreated ? EventKind.OnCreate : callback.Key).Word(),
                        (JsonNode?)new JsonArray([.. callback.Value.Select(Step)])
                    )
                )
        );
}
