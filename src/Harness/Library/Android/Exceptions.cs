using ServiceLaunch.Runtime;

namespace ServiceLaunch.Android;

/// <summary>The base of what the system throws when it refuses a call.</summary>
public class RuntimeException(string? message) : Exception(message);

/// <summary>An implicit intent, or an unbind of a connection that is not bound.</summary>
public sealed class IllegalArgumentException(string? message) : RuntimeException(message);

/// <summary>A permission is missing.</summary>
public sealed class SecurityException(string? message) : RuntimeException(message);

/// <summary>The app's state does not allow the call, as with a start from the background.</summary>
public class IllegalStateException(string? message) : RuntimeException(message);

/// <summary>StartService from the background, as API 34 reports it.</summary>
public sealed class BackgroundServiceStartNotAllowedException(string? message) : IllegalStateException(message);

/// <summary>The app is in the background and may not start a foreground service.</summary>
public sealed class ForegroundServiceStartNotAllowedException(string? message) : IllegalStateException(message);

/// <summary>StartForeground in a service that declares no type.</summary>
public sealed class MissingForegroundServiceTypeException(string? message) : IllegalStateException(message);

/// <summary>StartForeground in a short service that is not started.</summary>
public sealed class StartForegroundCalledOnStoppedServiceException(string? message) : IllegalStateException(message);

/// <summary>A binder call failed.</summary>
public class RemoteException(string? message) : Exception(message);

/// <summary>The process behind a binder has died.</summary>
public sealed class DeadObjectException(string? message) : RemoteException(message);

/// <summary>An intent does not fit in the binder buffer.</summary>
public sealed class TransactionTooLargeException(string? message) : RemoteException(message);

internal static class JavaExceptions
{
    public static Exception ToException(this Thrown thrown) => thrown.Type switch
    {
        nameof(IllegalArgumentException) => new IllegalArgumentException(thrown.Message),
        nameof(SecurityException) => new SecurityException(thrown.Message),
        nameof(IllegalStateException) => new IllegalStateException(thrown.Message),
        nameof(BackgroundServiceStartNotAllowedException) => new BackgroundServiceStartNotAllowedException(thrown.Message),
        nameof(ForegroundServiceStartNotAllowedException) => new ForegroundServiceStartNotAllowedException(thrown.Message),
        nameof(MissingForegroundServiceTypeException) => new MissingForegroundServiceTypeException(thrown.Message),
        nameof(StartForegroundCalledOnStoppedServiceException) => new StartForegroundCalledOnStoppedServiceException(thrown.Message),
        nameof(TransactionTooLargeException) => new TransactionTooLargeException(thrown.Message),
        _ => new RuntimeException(thrown.ToString()),
    };
}
