namespace ServiceLaunch.Runtime;

/// <summary>Follows each uid between active and idle, and stops the services of one that goes idle.</summary>
internal sealed class IdleUids(
    Platform platform,
    ProcessTable kernel,
    ActiveUids uids,
    TempAllowlist allowlist,
    DeviceSettings settings,
    ForegroundApps foregroundApps,
    IdleStops idleStops,
    Clock clock,
    CallTrace trace
)
{
    private const long SettleTime = 60_000;

    /// <summary>Looks at each uid whose processes have changed. True if that may have stopped services.</summary>
    public bool Review()
    {
        List<int>? bornIdle = null;
        for (var i = uids.Records.Count - 1; i >= 0; i--)
        {
            var uid = uids.Records[i];
            var isFirstLook = uid.Importance == Importance.NonExistent;
            if (Look(uid) && isFirstLook && uid.Idle && platform.StopsNewIdleUid)
                (bornIdle ??= []).Insert(0, uid.Uid);
        }

        if (bornIdle is null)
            return false;
        foreach (var uid in bornIdle)
            idleStops.StopInBackground(uid);
        return true;
    }

    public void OnTimer()
    {
        using var _ = trace.Call("ActivityManagerService.idleUids");
        var earliest = long.MaxValue;
        foreach (var uid in uids.Records.Reverse().Where(uid => uid.BackgroundSince != Clock.Never))
        {
            if (clock.Now - uid.BackgroundSince < SettleTime)
            {
                earliest = Math.Min(earliest, uid.BackgroundSince);
                continue;
            }

            (uid.Idle, uid.BackgroundSince) = (true, Clock.Never);
            idleStops.StopInBackground(uid.Uid);
        }

        if (earliest != long.MaxValue)
            clock.PostAt(earliest + SettleTime, TimerKind.IdleUids);
    }

    /// <summary>Brings the record up to date, and says whether it had changed.</summary>
    private bool Look(UidRecord uid)
    {
        var (best, mayStartForeground, hostsForeground) = (Importance.NonExistent, false, false);
        foreach (var process in kernel.Known)
        {
            if (process.UidRecord != uid || !process.Attached)
                continue;
            if (process.Importance < best)
                best = process.Importance;
            mayStartForeground |= process.MayStartForeground;
            hostsForeground |= process.HostsForeground;
        }

        var allowlisted = allowlist.Find(uid.Uid) is not null;
        if (best == Importance.NonExistent && (allowlisted || uid.Importance != Importance.NonExistent))
            best = Importance.Cached;
        if (best == uid.Importance && allowlisted == uid.Allowlisted && mayStartForeground == uid.MayStartForeground)
            return false;

        var startsTimer = uid.IsExempt || (uid.Importance == Importance.NonExistent && platform.TimesNeverActiveUid);
        var leavesTop = uid.Importance == Importance.Top && best != Importance.Top;
        if (leavesTop && hostsForeground && !settings.Restricted.IsEmpty && platform.DemotesRestrictedOnLeavingTop)
            clock.Post(TimerKind.DemoteRestricted);
        (uid.Importance, uid.Allowlisted, uid.MayStartForeground) = (best, allowlisted, mayStartForeground);
        if (uid.IsExempt)
        {
            (uid.Idle, uid.BackgroundSince) = (false, Clock.Never);
        }
        else if (startsTimer)
        {
            uid.BackgroundSince = clock.Now;
            if (!clock.IsSet(TimerKind.IdleUids))
                clock.Post(TimerKind.IdleUids, delay: SettleTime);
        }

        if (hostsForeground)
            foregroundApps.ImportanceChanged(uid);
        return true;
    }
}
