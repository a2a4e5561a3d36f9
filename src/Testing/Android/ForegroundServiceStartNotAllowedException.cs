namespace ServiceLaunch.Android;

/// <summary>The app is in the background and may not start a foreground service.</summary>
public sealed class ForegroundServiceStartNotAllowedException(string? message) : IllegalStateException(message);
