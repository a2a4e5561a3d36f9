namespace ServiceLaunch.Exploration;

/// <summary>What an app's author can do about each of the <see cref="Causes"/>. A test follows each piece.</summary>
internal static class Advice
{
    public const string Lead = "To avoid it: ";

    public static readonly IReadOnlyDictionary<string, string> ByCause = new Dictionary<string, string>
    {
        [Causes.StopRace] =
            "Do not call stopService. Send a start that makes it call startForeground, then stopSelf(startId).",
        [Causes.MissedDeadline] =
            "Call startForeground at once in every onStartCommand, and only then stopSelf(startId).",
        [Causes.StartRefused] = "Catch it around startForegroundService, or start only while the app is visible.",
        [Causes.PromotionRefused] =
            "Catch it around startForeground, then stopSelf(startId): a start can be handled in the background.",
        [Causes.BackgroundStart] = "Catch it around startService, or use a job for work that begins in the background.",
        [Causes.FromBoot] = "Do not start it at boot, or catch it around startForeground and then stopSelf(startId).",
        [Causes.TimeLimit] = "Override onTimeout, and call stopSelf() in it.",
        [Causes.TimeLimitUsed] = "Catch it around startForeground, then stopSelf(startId).",
        [Causes.MissingType] =
            "Declare android:foregroundServiceType for the service, and the permission of that type.",
        [Causes.UnknownType] =
            "Declare a second type, and pass that to startForeground on the levels that lack the first.",
        [Causes.MissingPermission] = "Declare the permission with <uses-permission>.",
        [Causes.WhileInUse] =
            "Hold the type's permissions, and start it only while the app is visible or catch it around startForeground.",
        [Causes.AlreadyStopped] =
            "Catch it around startForeground: a stop can overtake the start that is being handled.",
        [Causes.NullIntent] =
            "Allow for a null intent. START_NOT_STICKY is not enough up to API 27, once the task has been removed.",
        [Causes.SlowCallback] = "Move slow work off the main thread.",
        [Causes.Exported] =
            "Set android:exported=\"false\" or an android:permission. If it is meant to be public, add tools:ignore=\"ExportedService\".",
    };

    public static IEnumerable<string> For(string cause) =>
        ByCause.TryGetValue(cause, out var remedy) ? [Lead + remedy] : [];
}
