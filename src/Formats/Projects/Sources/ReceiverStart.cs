using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Sources;

/// <summary>A start of a service in the class of a declared receiver.</summary>
internal sealed record ReceiverStart(DeclaredReceiver Receiver, ServiceCall Call);
