namespace ServiceLaunch.Runtime;

/// <summary>
/// One line of the call chain. <paramref name="From"/> differs from <paramref name="Lane"/> only in a binder
/// transaction.
/// </summary>
internal sealed record TraceEntry(TraceKind Kind, int Depth, Lane From, Lane Lane, string Method, Event? Event = null);
