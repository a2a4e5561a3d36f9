namespace ServiceLaunch.Protocol;

/// <summary>The keys that an event has in the protocol, besides its pid.</summary>
[Flags]
internal enum EventKeys
{
    None = 0,
    Call = 1 << 0,
    Connection = 1 << 1,
    Service = 1 << 2,
    Package = 1 << 3,
    Intent = 1 << 4,
    Flags = 1 << 5,
    StartId = 1 << 6,
    Value = 1 << 7,
    Exception = 1 << 8,
    Reason = 1 << 9,
    Delay = 1 << 10,
    Receiver = 1 << 11,
    Action = 1 << 12,
    Type = 1 << 13,
}
