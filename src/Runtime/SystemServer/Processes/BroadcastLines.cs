namespace ServiceLaunch.Runtime;

/// <summary>
/// The broadcasts that are under way. Each process name and uid has its own line, and takes one at a time.
/// </summary>
internal sealed class BroadcastLines(Clock clock)
{
    /// <summary>All the lines together, in the order of sending.</summary>
    public RecordList<BroadcastRecord> Broadcasts { get; } = new();

    public BroadcastRecord? FirstFor(Name process, int uid)
    {
        foreach (var broadcast in Broadcasts)
        {
            if (broadcast.Receiver.RunsIn(process, uid))
                return broadcast;
        }

        return null;
    }

    public BroadcastRecord? CurrentFor(ProcessRecord process) =>
        FirstFor(process.Name!, process.Uid) is { IsCurrent: true } current ? current : null;

    public bool IsReceivingBoot(int uid)
    {
        foreach (var broadcast in Broadcasts)
        {
            if (broadcast is { Cause: BroadcastCause.Boot, Delivered: true } && broadcast.Receiver.App.Uid == uid)
                return true;
        }

        return false;
    }

    public void Join(BroadcastRecord broadcast)
    {
        Broadcasts.Add(broadcast);
        clock.Post(TimerKind.NextBroadcast, broadcast);
    }

    /// <summary>The current broadcast of a line is finished or lost, so the next may have its turn.</summary>
    public void End(BroadcastRecord current)
    {
        Broadcasts.Remove(current);
        clock.Post(TimerKind.NextBroadcast, current);
    }

    public void ProcessDropped(ProcessRecord process)
    {
        if (CurrentFor(process) is { } lost)
            End(lost);
        else if (FirstFor(process.Name!, process.Uid) is { } waiting)
            clock.Post(TimerKind.NextBroadcast, waiting);
    }

    public void DropWaiting(InstalledApp app)
    {
        for (var i = Broadcasts.Count - 1; i >= 0; i--)
        {
            if (!Broadcasts[i].IsCurrent && Broadcasts[i].Receiver.App == app)
                Broadcasts.RemoveAt(i);
        }
    }
}
