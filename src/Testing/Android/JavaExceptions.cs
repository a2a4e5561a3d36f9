using ServiceLaunch.Runtime;

namespace ServiceLaunch.Android;

internal static class JavaExceptions
{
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
            nameof(TransactionTooLargeException) => new TransactionTooLargeException(thrown.Message),
            _ => new RuntimeException(thrown.ToString()),
        };
}
