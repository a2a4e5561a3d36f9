using Android.Content;
using ServiceLaunch;
using Xunit;

namespace Tracker;

public class TrackerTests
{
    [Fact]
    public void The_search_finds_both_bugs()
    {
        var crashes = ServiceSearch.Explore<TrackerService>().Crashes;

        Assert.Equal([35, 19], crashes.Select(crash => crash.Line));
        Assert.Throws<CheckFailedException>(() => ServiceSearch.Replay<TrackerService>(crashes[0].Token));
    }

    [Fact]
    public void No_run_crashes() => ServiceSearch.Check<FixedTrackerService>();

    [Fact]
    public void The_fixed_service_follows_a_start_and_a_stop()
    {
        var app = new TestApp()
            .UsePermissions(
                Android.Manifest.Permission.ForegroundService,
                Android.Manifest.Permission.ForegroundServiceDataSync
            )
            .AddService<FixedTrackerService>();

        Interleavings.Check(app, device =>
        {
            device.OnMainThread(() => Send("start"));
            device.OnMainThread(() => Send("stop"));
            device.RunUntilIdle();
            Assert.Null(device.Find<FixedTrackerService>());
        });

        static void Send(string action) =>
            Application.Context.StartForegroundService(
                new Intent(Application.Context, typeof(FixedTrackerService)).SetAction(action)
            );
    }
}
