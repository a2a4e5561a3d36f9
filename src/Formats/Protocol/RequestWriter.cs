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
        if (setup.Corrections != Corrections.None)
            reset["corrections"] = Strings(setup.Corrections.FlagWords());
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
        if (app.Receivers.Count > 0)
            json["receivers"] = new JsonArray([.. app.Receivers.Select(Receiver)]);
        if (app.Process != app.Package)
            json["process"] = app.Process.Text;
        if (app.BatteryExempt)
            json["batteryExempt"] = true;
        if (app.Restricted)
            json["restricted"] = true;
        if (app.Queries is { } queries)
            json["queries"] = Object([("packages", Strings(queries.Packages)), ("actions", Strings(queries.Actions))]);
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
        if (step.Context != CallContext.Application || step.NamesContext)
            json["context"] = step.Context.Word();
        if (step.Service is not null)
            json["service"] = step.Service.Text;
        if (step.StartId is not null)
            json["startId"] = step.StartId;
        if (step.Package is not null)
            json["package"] = step.Package.Text;
        if (step.Op is Op.Advance or Op.Wait or Op.Block)
            json["ms"] = step.Ms;
        if (step.Types is { } types)
            json["type"] = Strings(types.FlagWords());
        if (step.Notification != NotificationFlaw.None)
            json["notification"] = step.Notification.Word();
        if (step.Receiver is not null)
            json["receiver"] = step.Receiver.Text;
        if (step.Cause != BroadcastCause.Plain)
            json["cause"] = step.Cause.Word();
        if (step.Action is not null)
            json["action"] = step.Action;
        if (step.Op == Op.Memory)
            json["pressure"] = step.Memory.Word();
        if (step.Catches)
            json["catch"] = true;
        if (step.IfAction is not null)
            json["ifAction"] = step.IfAction;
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
        if (service.External)
            json["external"] = true;
        if (!service.Instantiable)
            json["instantiable"] = false;
        return json;
    }

    private static JsonObject Receiver(ReceiverInfo receiver) =>
        Object([
            ("name", receiver.ClassName),
            ("process", receiver.Process.Text),
            ("actions", receiver.Actions.Count > 0 ? Strings(receiver.Actions) : null),
            ("script", receiver.Script.Calls.Count > 0 ? Script(receiver.Script) : null),
        ]);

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
