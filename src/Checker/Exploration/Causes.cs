using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>Names for what makes an app crash or hang. Baselines store them, so a name never changes.</summary>
internal static class Causes
{
    /// <summary>A stop from outside overtakes a foreground start.</summary>
    public const string StopRace = "stop-race";
    public const string MissedDeadline = "foreground-not-called";
    public const string StartRefused = "foreground-start-not-allowed";
    public const string PromotionRefused = "foreground-promotion-not-allowed";
    public const string BackgroundStart = "background-start-refused";
    public const string FromBoot = "foreground-from-boot";
    public const string TimeLimit = "foreground-not-stopped";
    public const string TimeLimitUsed = "foreground-time-limit-used";
    public const string MissingType = "foreground-type";
    public const string UnknownType = "foreground-type-invalid";
    public const string MissingPermission = "foreground-permission-missing";
    public const string WhileInUse = "foreground-while-in-use";
    public const string AlreadyStopped = "foreground-after-stop";
    public const string NullIntent = "null-intent";
    public const string SlowCallback = "service-anr";
    public const string Exported = "exported";

    /// <param name="failure">A crash or an ANR.</param>
    /// <param name="message">The message of the exception at its root, or the reason of the ANR.</param>
    /// <param name="callback">The callback that was running, if one was.</param>
    public static string Of(Event failure, string message, Event? callback)
    {
        bool Says(string words) => message.Contains(words, StringComparison.Ordinal);
        return failure.Exception switch
        {
            _ when Says(ForegroundDeadline.MissedMessage) => MissedDeadline,
            _ when Says("did not stop within") => TimeLimit,
            _ when Says("BOOT_COMPLETED") && Says("FGS type") => FromBoot,
            _ when Says("Time limit already exhausted") => TimeLimitUsed,
            _ when Says("app is in background") => BackgroundStart,
            "ForegroundServiceStartNotAllowedException" => Says("startForegroundService()")
                ? StartRefused
                : PromotionRefused,
            "MissingForegroundServiceTypeException" => MissingType,
            "InvalidForegroundServiceTypeException" => UnknownType,
            "StartForegroundCalledOnStoppedServiceException" => AlreadyStopped,
            "SecurityException" when Says(ForegroundTypeCheck.NotInUse) => WhileInUse,
            "SecurityException" when Says(ForegroundTypePolicy.BasePermission) => MissingPermission,
            null => SlowCallback,
            _ when callback is { Kind: EventKind.OnStartCommand, Intent: null } => NullIntent,
            var other => other,
        };
    }
}
