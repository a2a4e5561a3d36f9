using ServiceLaunch.Android;

namespace Examples.ForegroundRace;

/// <summary>
/// The bug: it calls StartForeground as early as it can, but a quick Stop still gets to the system first.
/// </summary>
[Service(ForegroundServiceType = ForegroundService.TypeMediaPlayback)]
public class PlayerService : Service
{
    public static void Play(Context context) =>
        context.StartForegroundService(new Intent(context, typeof(PlayerService)));

    public static void Stop(Context context) => context.StopService(new Intent(context, typeof(PlayerService)));

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        StartForeground(1, new Notification.Builder(this, "playback").SetContentTitle("Playing").Build());
        return StartCommandResult.NotSticky;
    }

    public override IBinder? OnBind(Intent? intent) => null;
}

/// <summary>
/// Stop is a command too, so it queues behind Play, and the service stops itself once it has kept each promise.
/// </summary>
[Service(ForegroundServiceType = ForegroundService.TypeMediaPlayback)]
public class FixedPlayerService : Service
{
    private const string StopAction = "com.example.STOP";

    public static void Play(Context context) =>
        context.StartForegroundService(new Intent(context, typeof(FixedPlayerService)));

    public static void Stop(Context context) =>
        context.StartForegroundService(new Intent(context, typeof(FixedPlayerService)).SetAction(StopAction));

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        StartForeground(1, new Notification.Builder(this, "playback").SetContentTitle("Playing").Build());
        if (intent?.Action == StopAction)
            StopSelf(startId);
        return StartCommandResult.NotSticky;
    }

    public override IBinder? OnBind(Intent? intent) => null;
}
