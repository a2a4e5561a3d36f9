using Android.Content.PM;

namespace AndroidTests;

/// <summary>Foreground services, their notifications and their types.</summary>
public class ForegroundTests
{
    [Theory]
    [InlineData(25)]
    [InlineData(30)]
    [InlineData(36)]
    public void The_usual_start_and_stop_passes(int api) =>
        Interleavings.Check(App<Tracker>(), StartAndStop, new() { Api = api, Kills = 1 });

    [Fact]
    public void A_stop_from_the_main_thread_comes_behind_a_restart() =>
        Interleavings.Check(App<Tracker>(), StartAndStop, new() { Kills = 2 });

    [Fact]
    public void Two_kills_can_bring_a_stop_from_a_worker_before_StartForeground()
    {
        static void Body(TestDevice device)
        {
            device.Context.StartForegroundService(IntentFor<Tracker>());
            device.Settle();
            device.Launch();
            device.Settle();
            device.Context.StopService(IntentFor<Tracker>());
        }

        Interleavings.Check(App<Tracker>(), Body, new() { Kills = 1 });
        var failure = Fails(() => Interleavings.Check(App<Tracker>(), Body, new() { Kills = 2 }));
        Assert.Contains("ForegroundServiceDidNotStartInTimeException", failure.Message);
    }

    [Fact]
    public void A_channel_that_does_not_exist_crashes_later_and_no_catch_helps()
    {
        static TestApp Unprepared() =>
            new TestApp(targetSdk: 33)
                .AddService<Scripted>()
                .Share<Action<Service>>(() =>
                    service =>
                        service.StartForeground(1, new Notification.Builder(service, "late").SetSmallIcon(1).Build())
                );

        var failure = Fails(() => Interleavings.Check(Unprepared(), Fixtures.Start<Scripted>));

        Assert.Contains("CannotPostForegroundServiceNotificationException", failure.Message);
        Assert.Contains("UseNotificationChannels", failure.Message);
        Interleavings.Check(Unprepared().UseNotificationChannels("late"), Fixtures.Start<Scripted>);
    }

    [Fact]
    public void What_is_newer_than_the_device_throws() =>
        CrashesWith<Java.Lang.ClassNotFoundException>(() =>
            Search(
                _ => GC.KeepAlive(new NotificationChannel("id", "name", NotificationImportance.Low)),
                new() { Api = 25 }
            )
        );

    [Fact]
    public void The_type_is_held_to_the_declaration()
    {
        CrashesWith<MissingForegroundServiceTypeException>(() =>
            Search(service => service.StartForeground(1, NewNotification(service)))
        );
        CrashesWith<Java.Lang.IllegalArgumentException>(() =>
            Search(
                service => service.StartForeground(1, NewNotification(service), ForegroundService.TypeCamera),
                new() { Api = 29 }
            )
        );
    }

    [Fact]
    public void After_six_hours_OnTimeout_comes_with_its_type()
    {
        var device = new TestDevice(new TestApp(targetSdk: 35).AddService<Tracker>());
        device.Start<Tracker>();
        device.Settle();
        device.Hide();
        device.RunUntilIdle();
        var service = device.Find<Tracker>()!;

        Assert.Equal((35, true), (device.Api, device.IsForeground<Tracker>()));
        device.Wait(TimeSpan.FromHours(6));
        Assert.Equal((ForegroundService.TypeDataSync, null), (service.TimedOut, device.Find<Tracker>()));
    }

    [Fact]
    public void A_pending_intent_needs_its_mutability_from_API_31()
    {
        static void Make(Service service) =>
            PendingIntent.GetActivity(service, 0, new Intent(service, typeof(Activity)), 0);

        Search(Make, new() { Api = 30 });
        CrashesWith<Java.Lang.IllegalArgumentException>(() => Search(Make, new() { Api = 31 }));
    }

    private static void StartAndStop(TestDevice device)
    {
        device.OnMainThread(() =>
            AndroidX.Core.Content.ContextCompat.StartForegroundService(Here, IntentFor<Tracker>())
        );
        device.Stop<Tracker>();
    }

    [Service(ForegroundServiceType = ForegroundService.TypeDataSync)]
    public class Tracker : StartedService
    {
        public ForegroundService TimedOut { get; private set; }

        public override void OnTimeout(int startId, ForegroundService fgsType)
        {
            TimedOut = fgsType;
            StopSelf();
        }

        protected override void Started(Intent? intent, int startId) => StartForeground(1, NewNotification(this));
    }
}
