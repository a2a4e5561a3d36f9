using ServiceLaunch.Library;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Android;

/// <summary>Turns what the runtime says that a call throws into an exception of that class.</summary>
internal static class JavaExceptions
{
    public static object? OrThrow(this Outcome outcome) =>
        outcome.Thrown is { } thrown ? throw thrown.ToException() : outcome.Value;

    public static Exception ToException(this Thrown thrown) =>
        thrown.Type switch
        {
            nameof(IllegalArgumentException) => new IllegalArgumentException(thrown.Message),
            nameof(SecurityException) => new SecurityException(thrown.Message),
            nameof(IllegalStateException) => new IllegalStateException(thrown.Message),
            nameof(BackgroundServiceStartNotAllowedException) => new BackgroundServiceStartNotAllowedException(
                thrown.Message
            ),
            nameof(ForegroundServiceStartNotAllowedException) => new ForegroundServiceStartNotAllowedException(
                thrown.Message
            ),
            nameof(MissingForegroundServiceTypeException) => new MissingForegroundServiceTypeException(thrown.Message),
            nameof(StartForegroundCalledOnStoppedServiceException) =>
                new StartForegroundCalledOnStoppedServiceException(thrown.Message),

            // Android wraps it in a RuntimeException, but tests catch it by this class.
            nameof(RuntimeException) when thrown.Message?.Contains(nameof(TransactionTooLargeException)) == true =>
                new TransactionTooLargeException(thrown.Message),
            nameof(InvalidForegroundServiceTypeException) => new InvalidForegroundServiceTypeException(thrown.Message),
            nameof(DeadObjectException) => new DeadObjectException(thrown.Message),
            ContextLink.NoSuchMethod => new MissingMethodException(thrown.Message),
            _ => new RuntimeException(thrown.ToString()),
        };
}
