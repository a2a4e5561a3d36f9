namespace ServiceLaunch.Android;

/// <summary>A permission is missing.</summary>
public sealed class SecurityException(string? message) : RuntimeException(message);
