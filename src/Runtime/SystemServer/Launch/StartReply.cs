namespace ServiceLaunch.Runtime;

/// <summary>What the system answers to a start: the service, a refusal, an exception, or nothing.</summary>
internal readonly record struct StartReply(
    Name? Service,
    StartRefusal Refusal = StartRefusal.None,
    string? Why = null,
    Thrown? Thrown = null
);
