using ServiceLaunch.Android;

namespace ServiceLaunch.Library;

/// <summary>Work for a main thread. That of an await has no handler.</summary>
internal sealed record PostedWork(HostedProcess Process, Action Action, Handler? Handler);
