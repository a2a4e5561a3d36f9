using ServiceLaunch.Input;

namespace ServiceLaunch.Protocol;

/// <summary>A driver's answer to a reset or a step.</summary>
internal sealed record Reply(IReadOnlyList<Event> Events)
{
    /// <summary>Why the request was refused, if it was.</summary>
    public string? Error { get; init; }

    /// <summary>Why the driver left the request to the real system, if it did.</summary>
    public string? NotMine { get; init; }

    /// <summary>The state, as far as a stepped driver gave it.</summary>
    public Node? State { get; init; }

    public static Reply Read(Node reply, bool stepped)
    {
        var fields = new Fields(reply);
        if (fields["notMine"] is { Scalar: not "false" } reason)
            return new([]) { NotMine = reason.Scalar is null or "true" ? "no reason given" : reason.Scalar };
        var error = fields["error"] is { } why ? why.Scalar ?? "no reason given" : null;
        var events = error is null ? fields.Find("events") ?? fields.Required("events") : fields["events"];
        return new([.. events?.Items.Select(each => ReadEvent(new(each), stepped)) ?? []])
        {
            Error = error,
            State = stepped ? fields["state"] : null,
        };
    }

    private static Event ReadEvent(Fields fields, bool stepped)
    {
        var kind = fields.Required("event").Enum<EventKind>("event");
        var keys = kind.Keys();
        return new(kind)
        {
            Pid = stepped && kind.HasProcess() ? Number(fields.Required("pid")) : 0,
            Process =
                kind.HasProcess() && (!stepped || kind == EventKind.ProcessStarted)
                    ? fields.Required("process").Text
                    : null,
            Call = Key(EventKeys.Call, "call")?.Enum<Op>("call") ?? default,
            Connection = Key(EventKeys.Connection, "connection")?.Text,
            Service = Key(EventKeys.Service, "service")?.Text,
            Package = Key(EventKeys.Package, "package")?.Text,
            Receiver = Key(EventKeys.Receiver, "receiver")?.Text,
            Action = keys.HasFlag(EventKeys.Action) ? fields["action"]?.Text : null,
            Type = keys.HasFlag(EventKeys.Type) && fields["type"] is { } type ? RequestReader.ReadTypes(type) : default,
            Flags = Number(Key(EventKeys.Flags, "flags")),
            StartId = Number(Key(EventKeys.StartId, "startId")),
            Exception = Key(EventKeys.Exception, "exception")?.Text,
            Reason = Key(EventKeys.Reason, "reason")?.Enum<DeathReason>("reason") ?? default,
            Delay = ReadDelay(Key(EventKeys.Delay, "delay")),

            // Many JSON libraries leave out a key whose value is null.
            Intent =
                keys.HasFlag(EventKeys.Intent) && fields["intent"] is { } intent
                    ? RequestReader.ReadIntent(intent, Dialect.Wire)
                    : null,
            Value = keys.HasFlag(EventKeys.Value) && fields["value"] is { } value ? ReadValue(value) : null,
        };

        Node? Key(EventKeys key, string word) => keys.HasFlag(key) ? fields.Required(word) : null;
    }

    private static int Number(Node? number) => number?.Integer(min: int.MinValue) ?? 0;

    /// <summary>A back-off can outgrow both an int and the limit on a wait.</summary>
    private static long ReadDelay(Node? delay) =>
        delay is null ? 0
        : long.TryParse(delay.Scalar, System.Globalization.CultureInfo.InvariantCulture, out var ms) ? ms
        : delay.Duration;

    private static object ReadValue(Node value) => bool.TryParse(value.Text, out var yes) ? yes : (Name)value.Text;
}
