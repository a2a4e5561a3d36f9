namespace ServiceLaunch.Android;

/// <summary>A binder call failed.</summary>
public class RemoteException(string? message) : Exception(message);
