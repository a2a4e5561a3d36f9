namespace Java.Util;

/// <summary>Work for a <see cref="Timer"/>. It can be scheduled once.</summary>
public abstract class TimerTask : JavaObject, Java.Lang.IRunnable
{
    internal bool IsScheduled { get; set; }

    internal bool IsCancelled { get; private set; }

    public abstract void Run();

    public virtual bool Cancel()
    {
        var wasPending = IsScheduled && !IsCancelled;
        IsCancelled = true;
        return wasPending;
    }
}
