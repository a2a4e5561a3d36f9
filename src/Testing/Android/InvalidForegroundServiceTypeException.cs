namespace ServiceLaunch.Android;

/// <summary>StartForeground with no type as its argument, or with one that the device does not have.</summary>
public sealed class InvalidForegroundServiceTypeException(string? message) : IllegalStateException(message);
