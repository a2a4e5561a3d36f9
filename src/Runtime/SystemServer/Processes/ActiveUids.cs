namespace ServiceLaunch.Runtime;

/// <summary>The uid records, on levels that limit the background.</summary>
internal sealed class ActiveUids(Platform platform, TempAllowlist allowlist)
{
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
        allowlist.Find(process.App.Uid)?.Permit = StartReason.Denied;
    }
}
