namespace ServiceLaunch.Android;

/// <summary>The process behind a binder has died.</summary>
public sealed class DeadObjectException(string? message) : RemoteException(message);
