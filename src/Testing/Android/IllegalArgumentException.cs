namespace ServiceLaunch.Android;

/// <summary>An implicit intent, or an unbind of a connection that is not bound.</summary>
public sealed class IllegalArgumentException(string? message) : RuntimeException(message);
