namespace Hosted;

/// <summary>A service with no thread, in a process of its own.</summary>
[Service(Process = ":remote")]
internal sealed class Counter : Service
{
    private int total;

    public override IBinder? OnBind(Intent? intent) => null;

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        total += intent?.GetIntExtra("step", 0) ?? 0;
        return total > 0 ? StartCommandResult.Sticky : StartCommandResult.NotSticky;
    }
}
