namespace ServiceLaunch.Runtime;

/// <summary>The uid records and the temporary allowlist, on levels that limit the background.</summary>
internal sealed class ActiveUids(Platform platform, PackageManager packages, Clock clock)
{
    private readonly RecordList<Allowance> allowances = new();

    /// <summary>By rising uid.</summary>
    public RecordList<UidRecord> Records { get; } = new();

    public UidRecord? Find(int uid)
    {
        foreach (var record in Records)
        {
            if (record.Uid == uid)
                return record;
        }

        return null;
    }

    public Allowance? AllowanceOf(int uid)
    {
        foreach (var allowance in allowances)
        {
            if (allowance.Uid == uid)
                return allowance;
        }

        return null;
    }

    public bool IsInBackground(InstalledApp app) =>
        platform.StopsIdleServices
        && packages.Targets(app, TargetSdk.BackgroundLimits)
        && app.Uid != AppInfo.SystemUid
        && Find(app.Uid) is null or { Idle: true }
        && AllowanceOf(app.Uid) is null;

    public void Join(ProcessRecord process)
    {
        if (!platform.StopsIdleServices)
            return;
        var record = process.Isolated ? null : Find(process.Uid);
        if (record is null)
        {
            var index = 0;
            while (index < Records.Count && Records[index].Uid <= process.Uid)
                index++;
            Records.Insert(index, record = new UidRecord { Uid = process.Uid });
        }

        record.ProcessCount++;
        process.UidRecord = record;
    }

    public void Leave(ProcessRecord process)
    {
        if (process.UidRecord is not { } record)
            return;
        process.UidRecord = null;
        if (--record.ProcessCount > 0)
            return;
        Records.Remove(record);

        // Android goes by the app's uid here, so the end of an isolated process takes the permit too.
        AllowanceOf(process.App.Uid)?.PermitsForegroundStarts = false;
    }

    public void Allow(int uid)
    {
        var allowance = AllowanceOf(uid) ?? new Allowance { Uid = uid, End = clock.Now };
        List(allowance);
        clock.Post(TimerKind.ExtendAllowance, allowance);
    }

    public void Extend(Allowance granted)
    {
        // The allowance may have run out between the grant and this timer.
        var allowance = AllowanceOf(granted.Uid) ?? granted;
        List(allowance);
        allowance.End = clock.Now + platform.ForegroundDeadline;
        if (!allowance.EndIsSet)
            clock.PostAt(allowance.End, TimerKind.EndAllowance, allowance);
        allowance.EndIsSet = true;
    }

    public void EndIfDue(Allowance allowance)
    {
        allowance.EndIsSet = clock.Now < allowance.End;
        if (allowance.EndIsSet)
            clock.PostAt(allowance.End, TimerKind.EndAllowance, allowance);
        else
            allowances.Remove(allowance);
    }

    public void Transfer(StateCodec codec)
    {
        codec.List(Records);
        codec.List(allowances);
    }

    private void List(Allowance allowance)
    {
        allowances.AddIfAbsent(allowance);
        allowance.PermitsForegroundStarts = platform.RestrictsForegroundStarts;
    }
}
