namespace ServiceLaunch.Runtime;

/// <summary>
/// What a process throws when the system tells it to crash (ActivityThread.throwRemoteServiceException).
/// </summary>
internal static class OrderedCrash
{
    private const string General = "RemoteServiceException";

    public static Thrown Of(Message order, ProcessRecord process, Platform platform) =>
        (CrashOrder)order.Flags switch
        {
            CrashOrder.TimeLimit => new(
                "ForegroundServiceDidNotStopInTimeException",
                $"A foreground service of type {LimitedTypeOf(order.Token!).Word()} did not stop within its timeout: {order.Token!.Name}"
            ),
            CrashOrder.MissingChannel => new(
                platform.BadNotificationHasOwnExceptions ? "CannotPostForegroundServiceNotificationException" : General,
                "Bad notification for startForeground"
            ),
            CrashOrder.BadLayout => new(
                platform.BadNotificationHasOwnExceptions ? "BadForegroundServiceNotificationException" : General,
                platform.BadLayoutCrashIsForced
                    ? $"Bad notification(tag=null, id=1) posted from package {process.App.Package}, crashing app(uid={process.Uid}): Couldn't inflate contentViews"
                    : $"Bad notification posted from package {process.App.Package}: Couldn't inflate contentViews"
            ),
            _ => new(platform.MissedDeadlineException, ForegroundDeadline.MissedMessage),
        };

    /// <summary>The service may have left the foreground since the order was sent.</summary>
    private static ForegroundTypes LimitedTypeOf(ServiceRecord service) =>
        service.TimeLimitedType != ForegroundTypes.None
            ? service.TimeLimitedType
            : ForegroundTypePolicy.TimeLimitedTypeOf(service.Declared.Info.ForegroundTypes);
}
