using ServiceLaunch.Input;

namespace ServiceLaunch.Projects.Sources;

/// <summary>A start, stop or bind in an app's source. Its service is null if its target is not clear.</summary>
internal sealed record ServiceCall(Op Op, string? Service, Location Place, bool IsCaught);
