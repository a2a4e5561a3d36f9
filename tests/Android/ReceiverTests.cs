namespace AndroidTests;

/// <summary>Receivers that are declared or registered, and what wakes them.</summary>
public class ReceiverTests
{
    private const string Ping = "com.example.PING";

    [Theory]
    [InlineData(WakeUp.Plain, false)]
    [InlineData(WakeUp.Boot, true)]
    [InlineData(WakeUp.Push, true)]
    public void The_cause_decides_whether_a_receiver_may_start_a_foreground_service(WakeUp cause, bool isAllowed)
    {
        void Wake() => Interleavings.Check(App<ForegroundTests.Tracker>(), device =>
            {
                GoIdle(device);
                device.Broadcast<Starter>(cause);
                device.Settle();
                Assert.True(device.IsForeground<ForegroundTests.Tracker>());
            });

        if (isAllowed)
            Wake();
        else
            CrashesWith<ForegroundServiceStartNotAllowedException>(Wake);
    }

    [Fact]
    public void A_declared_receiver_is_merged_and_gets_its_extras_in_its_own_process()
    {
        var device = new TestDevice(App<Scripted>());

        device.OnMainThread(() => Here.SendBroadcast(new Intent(Ping).PutExtra("text", "implicit")));
        device.OnMainThread(() =>
            Here.SendBroadcast(new Intent(Ping).SetPackage(Here.PackageName).PutExtra("text", "hello"))
        );
        device.Settle();
        Assert.Single(device.Events, each => each.Contains("onReceive", StringComparison.Ordinal));
        Assert.Equal(
            "hello in com.example:push",
            device.Read(() => Here.GetSharedPreferences("log", 0)!.GetString("last", null))
        );
    }

    [Fact]
    public void An_alarm_outlives_the_process_and_grants_a_start()
    {
        var device = new TestDevice(App<ForegroundTests.Tracker>());
        device.OnMainThread(() =>
            AlarmManager
                .FromContext(Here)!
                .SetExactAndAllowWhileIdle(
                    AlarmType.ElapsedRealtime,
                    SystemClock.ElapsedRealtime() + 600_000,
                    PendingIntent.GetBroadcast(Here, 0, IntentFor<Starter>(), PendingIntentFlags.Immutable)!
                )
        );
        GoIdle(device);
        device.Kill();

        device.Wait(TimeSpan.FromMinutes(10));
        Assert.True(device.IsForeground<ForegroundTests.Tracker>());
    }

    [Fact]
    public void A_registered_receiver_hears_until_it_is_unregistered_and_no_second_time()
    {
        var (device, heard) = (new TestDevice(App<Scripted>()), new List<string?>());
        var receiver = new Listening(heard);

        device.OnMainThread(() => Here.RegisterReceiver(receiver, new(Intent.ActionScreenOff)));
        device.Broadcast(new Intent(Intent.ActionScreenOff));
        device.OnMainThread(() => Here.UnregisterReceiver(receiver));
        device.Broadcast(new Intent(Intent.ActionScreenOff));
        device.Settle();
        Assert.Equal([Intent.ActionScreenOff], heard);
        CrashesWith<Java.Lang.IllegalArgumentException>(() =>
            device.OnMainThread(() => Here.UnregisterReceiver(receiver))
        );
    }

    [Fact]
    public void From_API_34_a_receiver_of_the_apps_own_action_must_say_whether_it_is_exported()
    {
        static void Register(Service service) => service.RegisterReceiver(new Listening([]), new(Ping));

        Search(Register, new() { Api = 33 });
        CrashesWith<Java.Lang.SecurityException>(() => Search(Register));
    }

    [Theory]
    [InlineData(30, Android.Content.PM.Permission.Granted)]
    [InlineData(31, Android.Content.PM.Permission.Denied)]
    public void The_assemblys_permissions_are_merged_up_to_their_last_level(
        int api,
        Android.Content.PM.Permission expected
    ) =>
        Search(
            service => Assert.Equal(expected, service.CheckSelfPermission(Android.Manifest.Permission.Bluetooth)),
            new() { Api = api }
        );

    private static void GoIdle(TestDevice device)
    {
        device.Hide();
        device.Wait(TimeSpan.FromMinutes(2));
    }

    [BroadcastReceiver]
    public class Starter : BroadcastReceiver
    {
        public override void OnReceive(Context? context, Intent? intent) =>
            context!.StartForegroundService(IntentFor<ForegroundTests.Tracker>());
    }

    [BroadcastReceiver(Process = ":push")]
    [IntentFilter([Ping])]
    public class Logger : BroadcastReceiver
    {
        public override void OnReceive(Context? context, Intent? intent)
        {
            Assert.Throws<ReceiverCallNotAllowedException>(() =>
                context!.BindService(IntentFor<Scripted>(), new Connection(), 0)
            );
            context!
                .GetSharedPreferences("log", 0)!
                .Edit()!
                .PutString("last", $"{intent!.GetStringExtra("text")} in {Application.ProcessName}")!
                .Apply();
        }
    }

    private sealed class Listening(List<string?> heard) : BroadcastReceiver
    {
        public override void OnReceive(Context? context, Intent? intent) => heard.Add(intent!.Action);
    }
}
