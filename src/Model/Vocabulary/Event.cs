namespace ServiceLaunch.Model;

/// <summary>Something that an app or the system was seen to do.</summary>
internal sealed record Event(EventKind Kind)
{
    /// <summary>0 in an event of the system, and in one from a driver that is not stepped.</summary>
    public int Pid { get; set; }

    public Name? Process { get; set; }

    public Name? Package { get; init; }

    public Name? Service { get; init; }

    public Name? Connection { get; init; }

    public Intent? Intent { get; init; }

    public Name? Receiver { get; init; }

    /// <summary>The action of the broadcast that a receiver is given.</summary>
    public string? Action { get; init; }

    /// <summary>The type whose time has run out. It is none in the onTimeout of a short service.</summary>
    public ForegroundTypes Type { get; init; }

    public int Flags { get; init; }

    public int StartId { get; init; }

    public Op Call { get; init; }

    /// <summary>What a call returned: the <see cref="Name"/> of a service, a boolean or null.</summary>
    public object? Value { get; init; }

    public string? Exception { get; init; }

    public DeathReason Reason { get; init; }

    public long Delay { get; init; }

    /// <summary>What Android's log or crash report would say. It is not part of the protocol.</summary>
    public string? Message { get; init; }

    /// <summary>Whether a driver that has no pids would report both events alike.</summary>
    public bool LooksLike(Event other) =>
        Kind == other.Kind
        && Process == other.Process
        && Package == other.Package
        && Service == other.Service
        && Connection == other.Connection
        && Intent == other.Intent
        && Receiver == other.Receiver
        && Action == other.Action
        && Type == other.Type
        && Flags == other.Flags
        && StartId == other.StartId
        && Call == other.Call
        && Equals(Value, other.Value)
        && Exception == other.Exception
        && Reason == other.Reason
        && Delay == other.Delay;
}
