namespace Android.OS;

/// <summary>Ticks on the thread that made it, until its time is up.</summary>
public abstract class CountDownTimer(long millisInFuture, long countDownInterval) : JavaObject
{
    private readonly Handler handler = new();
    private long end;

    public abstract void OnTick(long millisUntilFinished);

    public abstract void OnFinish();

    public void Cancel() => handler.RemoveCallbacksAndMessages(null);

    public CountDownTimer? Start()
    {
        end = SystemClock.UptimeMillis() + millisInFuture;
        if (millisInFuture <= 0)
            OnFinish();
        else
            handler.Post(Tick);
        return this;
    }

    private void Tick()
    {
        var left = end - SystemClock.UptimeMillis();
        if (left <= 0)
        {
            OnFinish();
            return;
        }

        handler.PostDelayed(Tick, Math.Min(left, countDownInterval));
        OnTick(left);
    }
}
