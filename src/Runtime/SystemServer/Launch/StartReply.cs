namespace ServiceLaunch.Runtime;

internal readonly record struct StartReply(
    Name? Service,
    StartRefusal Refusal = StartRefusal.None,
    string? Why = null,
    Thrown? Thrown = null
);
