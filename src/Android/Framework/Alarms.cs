using ServiceLaunch.Model;

namespace ServiceLaunch.StandIn;

/// <summary>What stands behind AlarmManager. An alarm outlives the app's processes, and goes off on time.</summary>
internal static class Alarms
{
    public static void Set(
        AlarmType type,
        long triggerAtMillis,
        PendingIntent? operation,
        BroadcastCause cause,
        long interval = 0
    )
    {
        if (operation?.Kind != Op.Broadcast)
        {
            Stub.DoesNothing("An alarm for a service or an activity");
            return;
        }

        Cancel(operation);
        var simulation = Running.Simulation;
        var now = type is AlarmType.Rtc or AlarmType.RtcWakeup
            ? Running.Time.GetUtcNow().ToUnixTimeMilliseconds()
            : SystemClock.ElapsedRealtime();

        // AlarmManagerService keeps an app's alarm at least MIN_FUTURITY away, and repeats it at most each
        // MIN_INTERVAL.
        Arm(Math.Max(triggerAtMillis - now, 5_000));

        void Arm(long delay) => simulation.Timers.Set(null, delay, Fire, operation);

        void Fire()
        {
            operation.FromAlarm(cause).ForEach(simulation.Request);
            if (interval > 0)
                Arm(Math.Max(interval, 60_000));
        }
    }

    public static void Cancel(PendingIntent? operation) =>
        Running.Simulation.Timers.CancelTagged(tag => operation is not null && tag == operation);
}
