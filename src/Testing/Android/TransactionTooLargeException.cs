namespace ServiceLaunch.Android;

/// <summary>An intent does not fit in the binder buffer.</summary>
public sealed class TransactionTooLargeException(string? message) : RemoteException(message);
