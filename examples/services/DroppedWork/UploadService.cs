using ServiceLaunch.Android;

namespace Examples.DroppedWork;

/// <summary>Stands for the server, which outlives the app's processes.</summary>
public class PhotoServer
{
    public HashSet<string?> Photos { get; } = [];
}

/// <summary>The bug: StopSelf() after one upload also stops the service for a start that has come since.</summary>
[Service]
public class UploadService(PhotoServer server) : Service
{
    private readonly Handler handler = new(Looper.MainLooper);

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        handler.Post(() =>
        {
            server.Photos.Add(intent?.GetStringExtra("photo"));
            StopSelf();
        });
        return StartCommandResult.RedeliverIntent;
    }

    public override void OnDestroy() => handler.RemoveCallbacksAndMessages(null);

    public override IBinder? OnBind(Intent? intent) => null;
}

/// <summary>With the start id, the system ignores the stop if there has been a later start.</summary>
[Service]
public class FixedUploadService(PhotoServer server) : Service
{
    private readonly Handler handler = new(Looper.MainLooper);

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        handler.Post(() =>
        {
            server.Photos.Add(intent?.GetStringExtra("photo"));
            StopSelf(startId);
        });
        return StartCommandResult.RedeliverIntent;
    }

    public override void OnDestroy() => handler.RemoveCallbacksAndMessages(null);

    public override IBinder? OnBind(Intent? intent) => null;
}
