namespace ServiceLaunch.Runtime;

/// <summary>Starts and ends processes, and carries one-way binder calls to them.</summary>
internal sealed class ProcessTable(EventLog log, Audit audit, CallTrace trace, Clock clock, DeathRecipients recipients)
{
    public int LastPid;

    /// <summary>
    /// By rising pid: each process that is alive or that the system has yet to clean up (mPidsSelfLocked).
    /// </summary>
    public RecordList<ProcessRecord> Known { get; } = new();

    public void Fork(ProcessRecord process)
    {
        using var _ = trace.Call("Process.start");
        process.Pid = ++LastPid;
        process.Thread.Alive = true;
        process.Thread.Queue.Add(new Message { Kind = MessageKind.Attach });
        Known.Add(process);
        log.Add(process, new Event(EventKind.ProcessStarted));
    }

    public void Kill(ProcessRecord process, DeathReason reason)
    {
        if (!process.Thread.Alive)
            return;
        process.Thread.End();
        clock.Cancel(TimerKind.Unblock, process);
        audit.Move(process, ProcessTrigger.Die);
        log.Add(process, new Event(EventKind.ProcessDied) { Reason = reason });
        foreach (var client in Known)
            recipients.BinderOwnerDied(client, process);
    }

    /// <summary>Queues a message. False stands for DeadObjectException.</summary>
    public bool Send(ProcessRecord process, Message message)
    {
        trace.OneWay(process, message.Kind);
        if (process.Thread.Alive)
            process.Thread.Queue.Add(message);
        return process.Thread.Alive;
    }

    /// <summary>The process that a step names: by pid, or else the newest live one of that name.</summary>
    public ProcessRecord? Find(Step step)
    {
        for (var i = Known.Count - 1; i >= 0; i--)
        {
            var process = Known[i];
            var fits =
                step.Pid != 0
                    ? process.Pid == step.Pid
                    : process.Name == step.Process
                        && (step.Op == Op.Notice ? process.IsUnnoticed : process.Thread.Alive);
            if (fits)
                return process;
        }

        return null;
    }
}
