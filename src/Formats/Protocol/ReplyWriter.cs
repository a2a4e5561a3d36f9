using System.Text.Json;

namespace ServiceLaunch.Protocol;

/// <summary>Writes replies.</summary>
internal static class ReplyWriter
{
    public static readonly JsonWriterOptions Options = new() { Encoder = JsonCache.Encoder, SkipValidation = true };

    /// <summary>
    /// Without a state it is the reply of a driver that is not stepped, which has process names in place of pids.
    /// </summary>
    public static void Write(Utf8JsonWriter json, List<Event> events, DeviceView? state)
    {
        json.WriteStartObject();
        json.WriteStartArray(Key.Events);
        foreach (var happened in events)
            Write(json, happened, withPid: state is not null);
        json.WriteEndArray();
        if (state is not null)
        {
            json.WritePropertyName(Key.State);
            Write(json, state);
        }

        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, DeviceView state)
    {
        json.WriteStartObject();
        json.WriteNumber(Key.Time, state.Time);
        WriteArray(json, Key.Pending, state.Pending, WriteName);
        WriteArray(json, Key.Restarting, state.Restarting, WriteName);
        WriteArray(json, Key.Destroying, state.Destroying, WriteName);
        WriteArray(json, Key.Services, state.Services, WriteService);
        WriteArray(json, Key.Unnoticed, state.Unnoticed, static (json, pid) => json.WriteNumberValue(pid));
        WriteArray(json, Key.Processes, state.Processes, WriteProcess);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Event happened, bool withPid)
    {
        var keys = happened.Kind.Keys();
        bool Has(EventKeys key) => (keys & key) != 0;
        json.WriteStartObject();
        json.WriteString(Key.Event, JsonCache.Word(happened.Kind));
        if (happened.Kind.HasProcess() && withPid)
            json.WriteNumber(Key.Pid, happened.Pid);
        if (happened.Kind.HasProcess() && (!withPid || happened.Kind == EventKind.ProcessStarted))
            json.WriteString(Key.Process, JsonCache.Name(happened.Process!));
        if (Has(EventKeys.Call))
            json.WriteString(Key.Call, JsonCache.Word(happened.Call));
        if (Has(EventKeys.Connection))
            json.WriteString(Key.Connection, JsonCache.Name(happened.Connection!));
        if (Has(EventKeys.Service))
            json.WriteString(Key.Service, JsonCache.Name(happened.Service!));
        if (Has(EventKeys.Package))
            json.WriteString(Key.Package, JsonCache.Name(happened.Package!));
        if (Has(EventKeys.Intent))
            WriteIntent(json, happened.Intent);
        if (Has(EventKeys.Flags))
            json.WriteNumber(Key.Flags, happened.Flags);
        if (Has(EventKeys.StartId))
            json.WriteNumber(Key.StartId, happened.StartId);
        if (Has(EventKeys.Receiver))
            json.WriteString(Key.Receiver, JsonCache.Name(happened.Receiver!));
        if (Has(EventKeys.Action))
            json.WriteString(Key.Action, happened.Action);
        if (happened.Type != ForegroundTypes.None)
            json.WriteString(Key.Type, JsonCache.Word(happened.Type));
        if (happened.Value is bool value)
            json.WriteBoolean(Key.Value, value);
        else if (Has(EventKeys.Value))
            json.WriteString(Key.Value, happened.Value?.ToString());
        if (Has(EventKeys.Exception))
            json.WriteString(Key.Exception, happened.Exception);
        if (Has(EventKeys.Reason))
            json.WriteString(Key.Reason, JsonCache.Word(happened.Reason));
        if (Has(EventKeys.Delay))
            json.WriteNumber(Key.Delay, happened.Delay);
        json.WriteEndObject();
    }

    private static void WriteIntent(Utf8JsonWriter json, Intent? intent)
    {
        json.WritePropertyName(Key.Intent);
        if (intent is null)
            json.WriteNullValue();
        else
            json.WriteRawValue(JsonCache.Intent(intent), skipInputValidation: true);
    }

    private static void WriteName(Utf8JsonWriter json, Name name) => json.WriteStringValue(JsonCache.Name(name));

    private static void WriteService(Utf8JsonWriter json, ServiceView service)
    {
        json.WriteStartObject();
        json.WriteString(Key.Service, JsonCache.Name(service.Service));
        if (service.Pid is { } pid)
            json.WriteNumber(Key.Pid, pid);
        else
            json.WriteNull(Key.Pid);
        json.WriteBoolean(Key.Started, service.Started);
        json.WriteBoolean(Key.Foreground, service.Foreground);
        json.WriteBoolean(Key.Delayed, service.Delayed);
        json.WriteNumber(Key.Connections, service.Connections);
        json.WriteEndObject();
    }

    private static void WriteProcess(Utf8JsonWriter json, ProcessView process)
    {
        json.WriteStartObject();
        json.WriteNumber(Key.Pid, process.Pid);
        WriteArray(json, Key.Queue, process.Queue, static (json, message) =>
            json.WriteStringValue(JsonCache.Word(message))
        );
        json.WriteEndObject();
    }

    private static void WriteArray<T>(
        Utf8JsonWriter json,
        JsonEncodedText key,
        IReadOnlyList<T> items,
        Action<Utf8JsonWriter, T> write
    )
    {
        json.WriteStartArray(key);
        for (var i = 0; i < items.Count; i++)
            write(json, items[i]);
        json.WriteEndArray();
    }

    private static class Key
    {
        public static readonly JsonEncodedText Action = JsonCache.Text("action");
        public static readonly JsonEncodedText Call = JsonCache.Text("call");
        public static readonly JsonEncodedText Connection = JsonCache.Text("connection");
        public static readonly JsonEncodedText Connections = JsonCache.Text("connections");
        public static readonly JsonEncodedText Delay = JsonCache.Text("delay");
        public static readonly JsonEncodedText Delayed = JsonCache.Text("delayed");
        public static readonly JsonEncodedText Destroying = JsonCache.Text("destroying");
        public static readonly JsonEncodedText Event = JsonCache.Text("event");
        public static readonly JsonEncodedText Events = JsonCache.Text("events");
        public static readonly JsonEncodedText Exception = JsonCache.Text("exception");
        public static readonly JsonEncodedText Flags = JsonCache.Text("flags");
        public static readonly JsonEncodedText Foreground = JsonCache.Text("foreground");
        public static readonly JsonEncodedText Intent = JsonCache.Text("intent");
        public static readonly JsonEncodedText Package = JsonCache.Text("package");
        public static readonly JsonEncodedText Pending = JsonCache.Text("pending");
        public static readonly JsonEncodedText Pid = JsonCache.Text("pid");
        public static readonly JsonEncodedText Process = JsonCache.Text("process");
        public static readonly JsonEncodedText Processes = JsonCache.Text("processes");
        public static readonly JsonEncodedText Queue = JsonCache.Text("queue");
        public static readonly JsonEncodedText Reason = JsonCache.Text("reason");
        public static readonly JsonEncodedText Receiver = JsonCache.Text("receiver");
        public static readonly JsonEncodedText Restarting = JsonCache.Text("restarting");
        public static readonly JsonEncodedText Service = JsonCache.Text("service");
        public static readonly JsonEncodedText Services = JsonCache.Text("services");
        public static readonly JsonEncodedText StartId = JsonCache.Text("startId");
        public static readonly JsonEncodedText Started = JsonCache.Text("started");
        public static readonly JsonEncodedText State = JsonCache.Text("state");
        public static readonly JsonEncodedText Time = JsonCache.Text("time");
        public static readonly JsonEncodedText Type = JsonCache.Text("type");
        public static readonly JsonEncodedText Unnoticed = JsonCache.Text("unnoticed");
        public static readonly JsonEncodedText Value = JsonCache.Text("value");
    }
}
