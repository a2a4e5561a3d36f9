using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>Puts the user's work on main threads, at once or when its time has come.</summary>
internal sealed class Posts(Device device, ThreadGuard threads)
{
    private readonly List<(long Due, PostedWork Work)> delayed = [];

    /// <summary>When the next delayed work of a live process is due.</summary>
    public long? NextDue
    {
        get
        {
            delayed.RemoveAll(each => !each.Work.Process.IsAlive);
            return delayed.Count == 0 ? null : delayed[0].Due;
        }
    }

    public bool Add(PostedWork work, long delay)
    {
        if (
            !threads.Admits(fromTest: HostedProcess.Current is null && work.Handler is not null)
            || !work.Process.IsAlive
        )
            return false;

        // Long.MaxValue is a common way to say "never".
        var due = device.Time + Math.Min(delay, long.MaxValue / 2);
        if (delay > 0)
            delayed.Insert(delayed.FindLastIndex(each => each.Due <= due) + 1, (due, work));
        else
            Enqueue(work);
        return true;
    }

    public void Remove(HostedProcess process, Func<PostedWork, bool> matches)
    {
        if (!threads.Admits(fromTest: HostedProcess.Current is null))
            return;
        delayed.RemoveAll(each => matches(each.Work));
        var queue = process.Record.Thread.Queue;
        for (var i = queue.Count - 1; i >= 0; i--)
        {
            if (queue[i].Work is PostedWork work && matches(work))
                queue.RemoveAt(i);
        }
    }

    public void ReleaseDue()
    {
        for (; NextDue <= device.Time; delayed.RemoveAt(0))
            Enqueue(delayed[0].Work);
    }

    private static void Enqueue(PostedWork work) =>
        work.Process.Record.Thread.Queue.Add(new Message { Kind = MessageKind.Runnable, Work = work });
}
