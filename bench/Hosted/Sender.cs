namespace Hosted;

/// <summary>A service whose task waits, and then shares a field with OnDestroy under a lock.</summary>
internal sealed class Sender : Service
{
    private readonly Lock gate = new();
    private List<int>? sent = [];

    public override IBinder? OnBind(Intent? intent) => null;

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        Task.Run(async () =>
        {
            Send(startId);
            await Task.Delay(100);
            Send(startId);
        });
        return StartCommandResult.Sticky;
    }

    public override void OnDestroy()
    {
        lock (gate)
            sent = null;
    }

    private void Send(int id)
    {
        lock (gate)
            sent?.Add(id);
    }
}
