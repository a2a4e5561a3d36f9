namespace ServiceLaunch.Android;

/// <summary>The base of what the system throws when it refuses a call.</summary>
public class RuntimeException(string? message) : Exception(message);
