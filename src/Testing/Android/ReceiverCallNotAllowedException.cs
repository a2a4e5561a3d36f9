namespace ServiceLaunch.Android;

/// <summary>BindService on the context that a receiver is given.</summary>
public sealed class ReceiverCallNotAllowedException(string? message) : RuntimeException(message);
