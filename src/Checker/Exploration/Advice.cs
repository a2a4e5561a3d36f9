using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>What an app's author can do about a crash or an ANR.</summary>
internal static class Advice
{
    public static IEnumerable<string> For(Event failure, string cause, Event? callback) =>
        Remedy(failure, cause, callback) is { } remedy ? [$"To avoid it: {remedy}"] : [];

    private static string? Remedy(Event failure, string cause, Event? callback) =>
        failure.Exception switch
        {
            _ when cause == ForegroundDeadline.MissedMessage =>
                "Call startForeground for every foreground start, and do not stop the service from outside until it has: send it a start that makes it stop itself.",
            "ForegroundServiceStartNotAllowedException" =>
                "Catch it around startForeground and stop the service: a restart or a late start can come while the app is in the background.",
            "MissingForegroundServiceTypeException" => "Declare android:foregroundServiceType for the service.",
            "StartForegroundCalledOnStoppedServiceException" =>
                "Catch it around startForeground: a stop can overtake the start that is being handled.",
            "SecurityException" when cause.Contains(ForegroundTypeCheck.NotInUse, StringComparison.Ordinal) =>
                "Declare the permissions named, and enter the foreground with this type only while the app is visible.",
            "SecurityException" when cause.Contains(ForegroundTypePolicy.BasePermission, StringComparison.Ordinal) =>
                "Declare the permission named with <uses-permission>.",
            null when cause.Contains("SHORT_SERVICE", StringComparison.Ordinal) => "Stop the service in onTimeout.",
            null => "Move slow work off the main thread.",
            _ when callback is { Kind: EventKind.OnStartCommand, Intent: null } =>
                "Allow for the null intent of a sticky restart, or return START_NOT_STICKY.",
            _ => null,
        };
}
