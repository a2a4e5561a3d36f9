namespace ServiceLaunch.Runtime;

/// <summary>The uids that count as active for a while, and may have a permit for foreground starts.</summary>
internal sealed class TempAllowlist(PackageManager packages, Clock clock, Audit audit)
{
    public RecordList<Allowance> Allowances { get; } = new();

    public Allowance? Find(int uid)
    {
        foreach (var allowance in Allowances)
        {
            if (allowance.Uid == uid)
                return allowance;
        }

        return null;
    }

    public StartReason PermitOf(int uid) =>
        Find(uid) is { } allowance && clock.Now <= allowance.PermitEnd ? allowance.Permit : StartReason.Denied;

    /// <summary>
    /// ActivityManagerService.tempAllowlistUidLocked. The end is set by a timer, in DeviceIdleController.
    /// </summary>
    public void Grant(int uid, long duration, StartReason permit)
    {
        var allowance = Find(uid) ?? new Allowance { Uid = uid, End = clock.Now };
        allowance.Latest = (duration, permit);
        List(allowance);
        clock.Post(TimerKind.ExtendAllowance, allowance);
    }

    public void Extend(Allowance granted)
    {
        // The allowance may have run out between the grant and this timer.
        var allowance = Find(granted.Uid) ?? granted;
        List(allowance);
        var end = clock.Now + allowance.Latest.Duration;
        if (
            allowance.EndIsSet
            && end < allowance.End
            && !audit.Strikes(
                Defect.ShortGrantCutsLong,
                packages.Apps.First(app => app.Uid == allowance.Uid).Package,
                "will leave the allowlist sooner because it was put on it again"
            )
        )
            return;
        allowance.End = end;
        if (!allowance.EndIsSet)
            clock.PostAt(allowance.End, TimerKind.EndAllowance, allowance);
        allowance.EndIsSet = true;
    }

    public void EndIfDue(Allowance allowance)
    {
        allowance.EndIsSet = clock.Now < allowance.End;
        if (allowance.EndIsSet)
        {
            clock.PostAt(allowance.End, TimerKind.EndAllowance, allowance);
            return;
        }

        allowance.Permit = StartReason.Denied;
        Allowances.Remove(allowance);
    }

    /// <summary>
    /// A new permit replaces the old one, reason and all, only if it ends later (FgsTempAllowList.add).
    /// </summary>
    private void List(Allowance allowance)
    {
        Allowances.AddIfAbsent(allowance);
        var (duration, permit) = allowance.Latest;
        var outlasts = allowance.Permit == StartReason.Denied || clock.Now + duration > allowance.PermitEnd;
        if (permit != StartReason.Denied && outlasts)
            (allowance.Permit, allowance.PermitEnd) = (permit, clock.Now + duration);
    }
}
