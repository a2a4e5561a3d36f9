using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ServiceLaunch.Manifests;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>
/// Writes apps and steps as a spec that a person would want to read. The scheduler's own steps are left out, because a
/// spec tries them all.
/// </summary>
internal sealed partial class SpecWriter(DeviceSetup setup)
{
    private readonly SpecDialect names = new(setup.Apps, Platform.Of(setup.Api));

    public string? About { get; init; }

    /// <summary>Defects that the spec must report.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>Checks to end with, each a key such as "never" and its patterns.</summary>
    public IReadOnlyList<(string Key, IReadOnlyList<string> Patterns)> Checks { get; init; } = [];

    /// <summary><paramref name="steps"/> run from the reset on, and name their processes by name.</summary>
    public string Write(string name, IReadOnlyList<Step> steps)
    {
        var launches =
            steps is [{ Op: Op.Launch } first, { Op: Op.Settle or Op.Run }, ..]
            && first.Package == setup.Apps[0].Package;
        var outside = steps
            .Skip(
                launches
                    ? steps[1].Op == Op.Settle
                        ? 2
                        : 1
                    : 0
            )
            .Where(step => !step.IsInternal)
            .ToList();
        var text = new StringBuilder($"name: {Scalar(name)}\n");
        if (About is not null)
            text.Append("about: ").Append(Scalar(About)).Append('\n');
        Line(text, 0, "api", new JsonArray(setup.Api));
        if (!launches)
            Line(text, 0, "launch", false);
        if (setup.MaxStartingBackground != DeviceSetup.DefaultMaxStartingBackground)
            Line(text, 0, "maxStartingBackground", setup.MaxStartingBackground);
        if (setup.Unstartable.Count > 0)
            Line(text, 0, "unstartable", RequestWriter.Strings(setup.Unstartable.Select(names.ShortProcess)));
        // An empty list keeps a large start from turning a correction on.
        if (setup.Corrections != Corrections.None || steps.Any(step => step.Intent?.Bytes > Intent.MaxOneWayBytes))
            Line(text, 0, "corrections", RequestWriter.Strings(setup.Corrections.FlagWords()));
        if (Reports.Count > 0)
            Line(text, 0, "reports", RequestWriter.Strings(Reports));
        else if (Checks.Count == 0)
            Line(text, 0, "intended", RequestWriter.Strings([WarningIds.NoCheck]));
        if (setup.Apps.Count > 1)
            text.Append("apps:\n");
        foreach (var (index, app) in setup.Apps.Index())
            WriteApp(text, app, index);

        text.Append("steps:\n");
        var callerMayBeGone = !launches || setup.ScriptedCalls.Any();
        foreach (
            var step in outside
                .Where(step => step.Process is null || names.FindProcess(step.Process.Text) is not null)
                .DefaultIfEmpty(Step.Settle)
        )
        {
            var isOptional =
                step.IsCall && (callerMayBeGone || step.NeedsInstance || step.Process != setup.Apps[0].Process);
            text.Append("  - ").Append(Block(StepNode(step, isOptional))).Append('\n');
            callerMayBeGone |=
                step.Op is Op.ForceStop or >= Op.Broadcast or Op.Advance or Op.StartForegroundService or Op.Block
                || (step.Op is Op.Kill or Op.Throw && step.Process == setup.Apps[0].Process);
        }

        foreach (var (key, patterns) in Checks)
            Line(text.Append("  - "), 0, key, RequestWriter.Strings(patterns));
        return text.ToString();
    }

    /// <summary>Plain only where YAML could not take it for anything but this text.</summary>
    public static string Scalar(string text) =>
        PlainText().IsMatch(text) && text is not ("null" or "Null" or "NULL")
            ? text
            : $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\uFEFF' ? $"\\u{(int)c:X4}" : $"{c}"))}\"";

    [GeneratedRegex(@"\A[\p{L}0-9_]([\p{L}0-9_./= ']*[\p{L}0-9_.])?\z")]
    private static partial Regex PlainText();

    private static void Line(StringBuilder text, int indent, string key, JsonNode? value) =>
        text.Append(' ', indent).Append(Scalar(key)).Append(": ").Append(Flow(value)).Append('\n');

    private static string Block(JsonNode step) =>
        step is JsonObject { Count: 1 } single ? Flow(single)[2..^2] : Flow(step);

    private static string Flow(JsonNode? node) =>
        node switch
        {
            JsonObject { Count: 0 } => "{}",
            JsonObject map =>
                $"{{ {string.Join(", ", map.Select(entry => $"{Scalar(entry.Key)}: {Flow(entry.Value)}"))} }}",
            JsonArray list => $"[{string.Join(", ", list.Select(Flow))}]",
            JsonValue value when value.TryGetValue(out string? text) => Scalar(text),
            _ => node?.ToJsonString() ?? "null",
        };

    private static void DropDefaults(JsonObject json, JsonObject defaults)
    {
        foreach (var (key, value) in defaults)
        {
            if (JsonNode.DeepEquals(json[key], value))
                json.Remove(key);
        }
    }

    private void WriteApp(StringBuilder text, AppInfo app, int index)
    {
        var json = RequestWriter.App(app with { Services = [], Receivers = [] });
        DropDefaults(
            json,
            RequestWriter.App(
                new(
                    setup.Apps.Count > 1 ? app.Package : SpecDialect.DefaultPackage,
                    AppInfo.FirstUid + index,
                    setup.Api,
                    []
                )
            )
        );
        if (app.Script.Calls.Count > 0)
            json["script"] = ScriptNode(app.Script);
        foreach (var (connection, script) in app.Connections)
            json["connections"]![connection.Text] = ScriptNode(script);
        var indent = setup.Apps.Count > 1 ? 4 : 0;
        if (indent > 0)
            text.Append("  ").Append(Scalar(app.Package.Text)).Append(":\n");
        foreach (var (key, value) in json)
            Line(text, indent, key, value);
        if (app.Receivers.Count > 0)
            text.Append(' ', indent).Append("receivers:\n");
        foreach (var receiver in app.Receivers)
            Line(text, indent + 2, ShortClass(app, receiver.ClassName), ReceiverNode(app, receiver));
        text.Append(' ', indent).Append(app.Services.Count == 0 ? "services: {}\n" : "services:\n");
        foreach (var service in app.Services)
            Line(text, indent + 2, ShortClass(app, service.ClassName), ServiceNode(app, service));
    }

    private JsonObject ServiceNode(AppInfo app, ServiceInfo service)
    {
        var json = RequestWriter.App(app with { Services = [service] })["services"]![0]!.AsObject();
        var plain = new ServiceInfo(service.ClassName, app.Process) { Exported = service.Actions.Count > 0 };
        DropDefaults(json, RequestWriter.App(app with { Services = [plain] })["services"]![0]!.AsObject());
        if (service.Process.Text.StartsWith($"{app.Package}:", StringComparison.Ordinal))
            json["process"] = service.Process.Text[app.Package.Text.Length..];
        if (service.Script.Calls.Count > 0)
            json["script"] = ScriptNode(service.Script);
        return json;
    }

    private JsonObject ReceiverNode(AppInfo app, ReceiverInfo receiver)
    {
        var json = new JsonObject();
        if (receiver.Process != app.Process)
            json["process"] = receiver.Process.Text;
        if (receiver.Actions.Count > 0)
            json["actions"] = RequestWriter.Strings(receiver.Actions);
        if (receiver.Script.Calls.Count > 0)
            json["script"] = ScriptNode(receiver.Script);
        return json;
    }

    private static string ShortClass(AppInfo app, string className)
    {
        var simpleName = className[(className.LastIndexOf('.') + 1)..];
        return AndroidNames.FullClass(simpleName, app.Package.Text) == className ? simpleName : className;
    }

    private JsonObject ScriptNode(Script script) =>
        new(
            script
                .Calls.OrderBy(callback => callback.Key)
                .Select(callback =>
                    KeyValuePair.Create(
                        (callback.Key == EventKind.ApplicationCreated ? EventKind.OnCreate : callback.Key).Word(),
                        (JsonNode?)new JsonArray([.. callback.Value.Select(call => StepNode(call, isOptional: false))])
                    )
                )
        );

    private JsonNode StepNode(Step step, bool isOptional)
    {
        var keys = new JsonObject();
        if (step.Intent?.Component is { } component)
            keys[names.Declares(component) ? "service" : "undeclared"] = names.ShortName(component);
        foreach (
            var (key, value) in RequestWriter
                .Step(step)
                .Concat(step.Intent is null ? [] : RequestWriter.Intent(step.Intent))
        )
        {
            if (key is not ("op" or "intent" or "component" or "process" or "pid"))
                keys[key] = value?.DeepClone();
        }

        if (step.Service is not null)
            keys["service"] = names.ShortName(step.Service);
        if (step.Receiver is not null)
            keys["receiver"] = names.ShortReceiver(step.Receiver);
        if (step.Flags == names.DefaultFlags)
            keys.Remove("flags");
        if (keys.ContainsKey("ms"))
            keys["ms"] = Phrases.Duration(step.Ms);
        if (
            step.Process is { } process
            && (!step.IsCall || step.Op == Op.Throw || process != names.DefaultCaller(step))
        )
            keys[step.IsCall ? "from" : "process"] = names.ShortProcess(process);
        if (isOptional)
            keys["optional"] = true;
        var argument = keys.Count == 1 && keys[SpecDialect.MainKey(step.Op)] is { } lone ? lone.DeepClone() : keys;
        return keys.Count == 0 ? step.Op.Word() : new JsonObject { [step.Op.Word()] = argument };
    }
}
