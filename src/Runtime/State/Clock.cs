namespace ServiceLaunch.Runtime;

/// <summary>Virtual time, and the timers in the order that they will fire.</summary>
internal sealed class Clock
{
    /// <summary>Android's way to say that something has not happened: uptime 0.</summary>
    public const long Never = 0;

    private const long UptimeAtReset = 3_600_000;

    public long Elapsed;

    public long Now => UptimeAtReset + Elapsed;

    public RecordList<SystemTimer> Timers { get; } = new();

    public void Post(TimerKind kind, Record? subject = null, long delay = 0) => PostAt(Now + delay, kind, subject);

    public void PostAt(long due, TimerKind kind, Record? subject = null)
    {
        var index = Timers.Count;
        while (index > 0 && Timers[index - 1].Due > due)
            index--;
        Timers.Insert(
            index,
            new SystemTimer
            {
                Kind = kind,
                Due = due,
                Subject = subject,
            }
        );
    }

    public void Cancel(TimerKind kind, Record? subject = null)
    {
        for (var i = Timers.Count - 1; i >= 0; i--)
        {
            if (Timers[i].Kind == kind && Timers[i].Subject == subject)
                Timers.RemoveAt(i);
        }
    }

    public bool IsSet(TimerKind kind, Record? subject = null)
    {
        foreach (var timer in Timers)
        {
            if (timer.Kind == kind && timer.Subject == subject)
                return true;
        }

        return false;
    }

    /// <summary>
    /// The first timer but for the six-hour limit, which only a scenario that waits for it should meet.
    /// </summary>
    public SystemTimer? FirstOrdinaryTimer()
    {
        foreach (var timer in Timers)
        {
            if (timer.Kind != TimerKind.TimeLimit)
                return timer;
        }

        return null;
    }

    /// <summary>
    /// Takes the next timer that is due by <paramref name="limit"/>, and moves the clock on to it, or else to the
    /// limit.
    /// </summary>
    public SystemTimer? TakeDue(long limit)
    {
        var timer = Timers.Count > 0 && Timers[0].Due <= limit ? Timers.RemoveAt(0) : null;
        Elapsed += Math.Max(0, (timer?.Due ?? limit) - Now);
        return timer;
    }
}
