using Android.App;
using Android.Content;
using Android.Content.PM;
using Android.OS;

namespace Tracker;

/// <summary>It is not restarted without an intent, and its thread shares only a token with OnDestroy.</summary>
[Service(ForegroundServiceType = ForegroundService.TypeDataSync)]
public class FixedTrackerService : Service
{
    private readonly CancellationTokenSource destroyed = new();
    private bool hasBegun;

    public override IBinder? OnBind(Intent? intent) => null;

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        StartForeground(1, Notifications.Ongoing(this));
        if (intent?.Action == "stop")
            StopSelf(startId);
        else if (intent?.Action == "start" && !hasBegun)
            Begin(destroyed.Token);
        return StartCommandResult.NotSticky;
    }

    public override void OnDestroy() => destroyed.Cancel();

    private void Begin(CancellationToken token)
    {
        hasBegun = true;
        new Thread(() =>
        {
            List<DateTime> trip = [];
            do trip.Add(DateTime.UtcNow);
            while (!token.WaitHandle.WaitOne(30_000));
        }).Start();
    }
}
