namespace ServiceLaunch.Android;

/// <summary>StartService from the background, as API 34 reports it.</summary>
public sealed class BackgroundServiceStartNotAllowedException(string? message) : IllegalStateException(message);
