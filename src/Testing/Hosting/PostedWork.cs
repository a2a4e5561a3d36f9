namespace ServiceLaunch.Library;

/// <summary>Work for a main thread. The sender is what a handler knows it by; the work of an await has none.</summary>
internal sealed record PostedWork(HostedProcess Process, Action Action, object? Sender);
