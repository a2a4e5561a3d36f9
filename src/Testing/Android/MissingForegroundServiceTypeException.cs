namespace ServiceLaunch.Android;

/// <summary>StartForeground in a service that declares no type.</summary>
public sealed class MissingForegroundServiceTypeException(string? message) : IllegalStateException(message);
