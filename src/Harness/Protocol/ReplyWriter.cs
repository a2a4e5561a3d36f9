using System.Text.Encodings.Web;
using System.Text.Json;

namespace ServiceLaunch.Protocol;

/// <summary>Writes replies.</summary>
internal static class ReplyWriter
{
    public static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    /// <summary>Without a state it is the reply of a driver that is not stepped, which has process names in place of pids.</summary>
    public static void Write(Utf8JsonWriter json, IReadOnlyList<Event> events, DeviceView? state)
    {
        json.WriteStartObject();
        json.WriteStartArray("events"u8);
        for (var i = 0; i < events.Count; i++) Write(json, events[i], withPid: state is not null);
        json.WriteEndArray();
        if (state is not null)
        {
            json.WritePropertyName("state"u8);
            Write(json, state);
        }

        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, DeviceView state)
    {
        json.WriteStartObject();
        json.WriteNumber("time"u8, state.Time);
        WriteArray(json, "pending"u8, state.Pending, WriteName);
        WriteArray(json, "restarting"u8, state.Restarting, WriteName);
        WriteArray(json, "destroying"u8, state.Destroying, WriteName);
        WriteArray(json, "unnoticed"u8, state.Unnoticed, static (json, pid) => json.WriteNumberValue(pid));
        WriteArray(json, "services"u8, state.Services, WriteService);
        WriteArray(json, "processes"u8, state.Processes, WriteProcess);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Event happened, bool withPid)
    {
        var keys = happened.Kind.Keys();
        json.WriteStartObject();
        json.WriteString("event"u8, happened.Kind.Word());
        if (happened.Kind.HasProcess() && withPid) json.WriteNumber("pid"u8, happened.Pid);
        if (happened.Kind.HasProcess() && (!withPid || happened.Kind == EventKind.ProcessStarted)) json.WriteString("process"u8, happened.Process!.Text);
        if (keys.HasFlag(EventKeys.Call)) json.WriteString("call"u8, happened.Call.Word());
        if (keys.HasFlag(EventKeys.Connection)) json.WriteString("connection"u8, happened.Connection!.Text);
        if (keys.HasFlag(EventKeys.Service)) json.WriteString("service"u8, happened.Service!.Text);
        if (keys.HasFlag(EventKeys.Package)) json.WriteString("package"u8, happened.Package!.Text);
        if (keys.HasFlag(EventKeys.Intent)) WriteIntent(json, happened.Intent);
        if (keys.HasFlag(EventKeys.Flags)) json.WriteNumber("flags"u8, happened.Flags);
        if (keys.HasFlag(EventKeys.StartId)) json.WriteNumber("startId"u8, happened.StartId);
        if (happened.Value is bool value) json.WriteBoolean("value"u8, value);
        else if (keys.HasFlag(EventKeys.Value)) json.WriteString("value"u8, happened.Value?.ToString());
        if (keys.HasFlag(EventKeys.Exception)) json.WriteString("exception"u8, happened.Exception);
        if (keys.HasFlag(EventKeys.Reason)) json.WriteString("reason"u8, happened.Reason.Word());
        if (keys.HasFlag(EventKeys.Delay)) json.WriteNumber("delay"u8, happened.Delay);
        json.WriteEndObject();
    }

    private static void WriteIntent(Utf8JsonWriter json, Intent? intent)
    {
        json.WritePropertyName("intent"u8);
        if (intent is null) json.WriteNullValue();
        else RequestWriter.Intent(intent).WriteTo(json);
    }

    private static void WriteName(Utf8JsonWriter json, Name name) => json.WriteStringValue(name.Text);

    private static void WriteService(Utf8JsonWriter json, ServiceView service)
    {
        json.WriteStartObject();
        json.WriteString("service"u8, service.Service.Text);
        if (service.Pid is { } pid) json.WriteNumber("pid"u8, pid);
        else json.WriteNull("pid"u8);
        json.WriteBoolean("started"u8, service.Started);
        json.WriteBoolean("foreground"u8, service.Foreground);
        json.WriteBoolean("delayed"u8, service.Delayed);
        json.WriteNumber("connections"u8, service.Connections);
        json.WriteEndObject();
    }

    private static void WriteProcess(Utf8JsonWriter json, ProcessView process)
    {
        json.WriteStartObject();
        json.WriteNumber("pid"u8, process.Pid);
        WriteArray(json, "queue"u8, process.Queue, static (json, message) => json.WriteStringValue(message.Word()));
        json.WriteEndObject();
    }

    private static void WriteArray<T>(Utf8JsonWriter json, ReadOnlySpan<byte> key, IReadOnlyList<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(key);
        for (var i = 0; i < items.Count; i++) write(json, items[i]);
        json.WriteEndArray();
    }
}
