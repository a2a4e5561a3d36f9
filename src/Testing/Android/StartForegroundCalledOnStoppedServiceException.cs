namespace ServiceLaunch.Android;

/// <summary>StartForeground in a short service that is not started.</summary>
public sealed class StartForegroundCalledOnStoppedServiceException(string? message) : IllegalStateException(message);
