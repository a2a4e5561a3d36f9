namespace ServiceLaunch.StandIn;

/// <summary>The context of a receiver that the manifest declares. It cannot bind.</summary>
internal sealed class ReceiverRestrictedContext(Context application) : ContextWrapper(application);
