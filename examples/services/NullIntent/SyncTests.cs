using ServiceLaunch;
using ServiceLaunch.Android;

namespace Examples.NullIntent;

public class SyncTests
{
    internal static readonly TestOptions OneKill = new() { Kills = 1, KillOnly = ":sync" };

    internal static TestApp App<T>()
        where T : Service =>
        TestApp
            .FromManifest("NullIntent/AndroidManifest.xml")
            .AddService<T>(".SyncService")
            .Share(() => new MailServer());

    internal static void SyncOnce(TestDevice device)
    {
        var intent = new Intent().SetClassName("com.example.mail", "com.example.mail.SyncService");
        device.Context.StartService(intent.PutExtra("account", "work"));
        device.RunUntilIdle();

        // Android forgets a start if the new process is killed before it attaches, so there may be no login at all.
        var logins = device.Shared<MailServer>().Logins;
        Assert.All(logins, account => Assert.Equal("work", account));
        if (logins.Count > 0)
            Assert.NotNull(device.Find<Service>());
    }

    [Fact]
    public void The_sticky_service_crashes_after_a_kill()
    {
        var failure = Assert.Throws<CheckFailedException>(() =>
            Interleavings.Check(App<SyncService>(), SyncOnce, OneKill)
        );

        Assert.IsType<NullReferenceException>(failure.InnerException);
        Assert.Contains("SyncService.onStartCommand startId=2 intent=null", failure.Message);
        Assert.Equal("api34-k1-4.1", failure.Token);
    }

    [Fact]
    public void The_token_replays_the_crash() =>
        Assert.Throws<CheckFailedException>(() =>
            Interleavings.Replay("api34-k1-4.1", App<SyncService>(), SyncOnce, OneKill)
        );

    [Fact]
    public void The_fixed_service_survives_a_kill_at_any_point()
    {
        foreach (var api in TestOptions.ApiLevels)
            Interleavings.Check(App<FixedSyncService>(), SyncOnce, OneKill with { Api = api });
    }
}
