using ServiceLaunch;

namespace Examples.ForegroundRace;

public class PlayerTests
{
    private static readonly TestApp App = new TestApp()
        .UsePermissions("android.permission.FOREGROUND_SERVICE", "android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK")
        .AddService<PlayerService>()
        .AddService<FixedPlayerService>();

    [Fact]
    public void The_bug_hides_from_a_test_that_waits_between_the_calls()
    {
        var device = new TestDevice(App);

        PlayerService.Play(device.Context);
        device.Settle();
        Assert.True(device.IsForeground<PlayerService>());

        PlayerService.Stop(device.Context);
        device.RunUntilIdle();
        Assert.Null(device.Find<PlayerService>());
    }

    [Theory]
    [InlineData(28, "RemoteServiceException")]
    [InlineData(34, "ForegroundServiceDidNotStartInTimeException")]
    public void A_quick_stop_crashes_the_app(int api, string exception)
    {
        var failure = Assert.Throws<CheckFailedException>(() =>
            Interleavings.Check(
                App,
                device =>
                {
                    PlayerService.Play(device.Context);
                    PlayerService.Stop(device.Context);
                },
                new() { Api = api }
            )
        );

        Assert.Contains($"com.example crashes with {exception}", failure.Message);
    }

    [Theory]
    [InlineData(28)]
    [InlineData(34)]
    public void The_fixed_service_follows_any_quick_taps(int api) =>
        Interleavings.Check(
            App,
            device =>
            {
                FixedPlayerService.Play(device.Context);
                FixedPlayerService.Stop(device.Context);
                FixedPlayerService.Play(device.Context);
                device.RunUntilIdle();
                Assert.True(device.IsForeground<FixedPlayerService>());

                FixedPlayerService.Stop(device.Context);
                device.RunUntilIdle();
                Assert.Null(device.Find<FixedPlayerService>());
            },
            new() { Api = api }
        );
}
