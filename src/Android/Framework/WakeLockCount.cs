namespace ServiceLaunch.StandIn;

/// <summary>
/// The count behind a wake lock. The device never sleeps, but a release too many throws (WakeLock.release).
/// </summary>
internal sealed class WakeLockCount
{
    private int count;
    private long heldUntil;

    public bool IsCounted { get; set; } = true;

    public bool IsHeld => count > 0 && SystemClock.UptimeMillis() < heldUntil;

    public static WakeLockCount Of(JavaObject wakeLock) => Attached<WakeLockCount>.Get(wakeLock, () => new());

    public void Acquire(long? timeout)
    {
        heldUntil = timeout is { } ms and < long.MaxValue / 2 ? SystemClock.UptimeMillis() + ms : long.MaxValue;
        count = IsCounted ? count + 1 : 1;
    }

    public void Release()
    {
        if (count == 0 && IsCounted)
            throw new Java.Lang.RuntimeException("WakeLock under-locked");
        count = Math.Max(0, count - 1);
    }
}
