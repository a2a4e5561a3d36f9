using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>One of the user's classes, and how to make an object of it that takes the runtime's callbacks.</summary>
internal sealed record ComponentClass(Type Type, Func<HostedProcess, ServiceInstance?, IComponent> Create);
