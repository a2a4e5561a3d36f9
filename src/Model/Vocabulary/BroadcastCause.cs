namespace ServiceLaunch.Model;

/// <summary>What sent a broadcast. It decides what the receiver's app may start.</summary>
internal enum BroadcastCause : byte
{
    Plain,

    /// <summary>BOOT_COMPLETED.</summary>
    Boot,

    /// <summary>MY_PACKAGE_REPLACED.</summary>
    PackageReplaced,

    /// <summary>setExactAndAllowWhileIdle, by an app that may.</summary>
    ExactAlarm,

    /// <summary>setAndAllowWhileIdle.</summary>
    IdleAlarm,

    /// <summary>A push message of high priority.</summary>
    Push,

    /// <summary>The user tapped a notification or one of its actions.</summary>
    Notification,
    MediaButton,
}
