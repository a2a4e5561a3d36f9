using Java.Lang;

namespace Java.Util;

/// <summary>Runs its tasks one after the other, on a thread of its own.</summary>
public partial class Timer : JavaObject
{
    private readonly Handler handler;
    private bool isCancelled;

    public Timer()
        : this("Timer") { }

    public Timer(bool isDaemon)
        : this("Timer") { }

    public Timer(string? name, bool isDaemon)
        : this(name) { }

    public Timer(string? name)
    {
        var thread = new HandlerThread(name);
        thread.Start();
        handler = new(thread.Looper!);
    }

    public virtual void Schedule(TimerTask? task, long delay) => Schedule(task, delay, 0);

    public virtual void ScheduleAtFixedRate(TimerTask? task, long delay, long period) => Schedule(task, delay, period);

    public virtual void Schedule(TimerTask? task, long delay, long period)
    {
        if (isCancelled)
            throw new IllegalStateException("Timer already cancelled.");
        if (task!.IsScheduled || task.IsCancelled)
            throw new IllegalStateException("Task already scheduled or cancelled");
        task.IsScheduled = true;
        handler.PostDelayed(Fire, delay);

        void Fire()
        {
            if (task.IsCancelled)
                return;
            if (period > 0)
                handler.PostDelayed(Fire, period);
            task.Run();
        }
    }

    public virtual void Cancel()
    {
        isCancelled = true;
        handler.Looper.Quit();
    }

    public virtual int Purge() => 0;
}
