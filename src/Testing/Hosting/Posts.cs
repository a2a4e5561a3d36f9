using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>Puts the user's work on main threads, at once or when its time has come.</summary>
internal sealed class Posts(AppTimers timers, ThreadGuard guard)
{
    public bool Add(PostedWork work, long delay, bool atFront = false)
    {
        if (!guard.Admits(fromTest: HostedProcess.Current is null && work.Sender is not null) || !work.Process.IsAlive)
            return false;
        if (delay > 0)
            timers.Set(work.Process, delay, () => Enqueue(work, atFront: false), work);
        else
            Enqueue(work, atFront);
        return true;
    }

    public bool Has(HostedProcess process, Func<PostedWork, bool> matches) =>
        timers.HasTagged(tag => tag is PostedWork work && matches(work))
        || process.Record.Thread.Queue.Any(message => message.Work is PostedWork work && matches(work));

    public void Remove(HostedProcess process, Func<PostedWork, bool> matches)
    {
        if (!guard.Admits(fromTest: HostedProcess.Current is null))
            return;
        timers.CancelTagged(tag => tag is PostedWork work && matches(work));
        var queue = process.Record.Thread.Queue;
        for (var i = queue.Count - 1; i >= 0; i--)
        {
            if (queue[i].Work is PostedWork work && matches(work))
                queue.RemoveAt(i);
        }
    }

    private static void Enqueue(PostedWork work, bool atFront)
    {
        // The rest of a message that has paused stays first.
        var queue = work.Process.Record.Thread.Queue;
        var front = work.Process.Main.IsPaused ? Math.Min(1, queue.Count) : 0;
        queue.Insert(atFront ? front : queue.Count, new Message { Kind = MessageKind.Runnable, Work = work });
    }
}
