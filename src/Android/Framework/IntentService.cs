namespace Android.App;

/// <summary>Handles each start in turn on a thread of its own, and stops after the last.</summary>
public abstract class IntentService(string? name) : Service
{
    private Handler? worker;
    private bool redelivers;

    protected IntentService()
        : this(null) { }

    protected IntentService(IntPtr javaReference, JniHandleOwnership transfer)
        : this(null) { }

    public virtual void SetIntentRedelivery(bool enabled) => redelivers = enabled;

    public override void OnCreate()
    {
        var thread = new HandlerThread($"IntentService[{name}]");
        thread.Start();
        worker = new(thread.Looper!);
    }

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        OnStart(intent, startId);
        return redelivers ? StartCommandResult.RedeliverIntent : StartCommandResult.NotSticky;
    }

    public override void OnStart(Intent? intent, int startId) =>
        Worker.Post(() =>
        {
            OnHandleIntent(intent);
            StopSelf(startId);
        });

    public override void OnDestroy() => Worker.Looper.Quit();

    public override IBinder? OnBind(Intent? intent) => null;

    protected abstract void OnHandleIntent(Intent? intent);

    private Handler Worker =>
        worker
        ?? throw new Java.Lang.NullPointerException(
            "The IntentService has no thread: OnCreate must call base.OnCreate."
        );
}
