namespace ServiceLaunch.Model;

// What the cause of a broadcast grants.
internal sealed partial class Platform
{
    /// <summary>A tapped notification lets its receiver's process count as in use.</summary>
    /// <remarks>PendingIntentRecord.sendInner</remarks>
    public bool NotificationGivesToken => Since(29);

    /// <summary>An inexact alarm that may fire in Doze grants nothing.</summary>
    /// <remarks>DeviceIdleController.getTempAllowListType</remarks>
    /// <example>specs/wake-ups/idle-alarm.yaml</example>
    public bool IdleAlarmGrantsNothing => Since(33);

    /// <summary>
    /// The grant of a cause to an app with this target. docs/concepts/wake-ups.md has each one's source.
    /// </summary>
    public BroadcastGrant GrantOf(BroadcastCause cause, int targetSdk)
    {
        if (cause == BroadcastCause.Plain || !StopsIdleServices)
            return default;
        var permits = RestrictsForegroundStarts;
        return cause switch
        {
            BroadcastCause.Boot or BroadcastCause.PackageReplaced when permits => new(20_000, permits),
            BroadcastCause.IdleAlarm when permits && Applies(TargetSdk.IdleAlarmPermitsNothing, targetSdk) => new(
                IdleAlarmGrantsNothing ? 0 : 10_000
            ),
            BroadcastCause.ExactAlarm or BroadcastCause.IdleAlarm => new(10_000, permits),
            BroadcastCause.Push => new(20_000, permits),
            BroadcastCause.Notification => new(30_000, permits, NotificationGivesToken),
            BroadcastCause.MediaButton when permits => new(10_000, permits, GivesToken: true),
            _ => default,
        };
    }
}
