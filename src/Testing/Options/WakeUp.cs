namespace ServiceLaunch;

/// <summary>
/// What sends a broadcast. It decides what the receiver's app may start from the background, and for how long.
/// </summary>
public enum WakeUp
{
    /// <summary>An ordinary broadcast, which allows nothing.</summary>
    Plain = BroadcastCause.Plain,

    /// <summary>BOOT_COMPLETED.</summary>
    Boot = BroadcastCause.Boot,

    /// <summary>MY_PACKAGE_REPLACED.</summary>
    PackageReplaced = BroadcastCause.PackageReplaced,

    /// <summary>SetExactAndAllowWhileIdle, by an app that may use it.</summary>
    ExactAlarm = BroadcastCause.ExactAlarm,

    /// <summary>SetAndAllowWhileIdle.</summary>
    IdleAlarm = BroadcastCause.IdleAlarm,

    /// <summary>A push message of high priority.</summary>
    Push = BroadcastCause.Push,

    /// <summary>The user taps a notification, or one of its actions.</summary>
    Notification = BroadcastCause.Notification,

    /// <summary>A media button.</summary>
    MediaButton = BroadcastCause.MediaButton,
}
