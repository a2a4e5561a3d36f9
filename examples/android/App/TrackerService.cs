using Android.App;
using Android.Content;
using Android.Content.PM;
using Android.OS;

namespace Tracker;

/// <summary>Records a trip until it is told to stop. It has two bugs that a desk test does not show.</summary>
[Service(ForegroundServiceType = ForegroundService.TypeDataSync)]
public class TrackerService : Service
{
    private List<DateTime>? trip;

    public override IBinder? OnBind(Intent? intent) => null;

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        StartForeground(1, Notifications.Ongoing(this));
        if (intent!.Action == "stop")
            StopSelf();
        else if (intent.Action == "start" && trip is null)
            Begin();
        return StartCommandResult.Sticky;
    }

    public override void OnDestroy() => trip = null;

    private void Begin()
    {
        trip = [];
        new Thread(() =>
        {
            while (trip is not null)
            {
                trip.Add(DateTime.UtcNow);
                Thread.Sleep(30_000);
            }
        }).Start();
    }
}
