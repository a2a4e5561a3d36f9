namespace AndroidTests;

/// <summary>A client that binds and unbinds from its main thread, as an activity does.</summary>
public class BindingTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_client_that_checks_its_connection_passes(int kills) =>
        Assert.InRange(Use(() => GC.KeepAlive(Client.Current.Clock?.Now), kills).Runs, 2, 20_000);

    [Fact]
    public void One_that_counts_on_it_can_come_too_early() =>
        CrashesWith<NullReferenceException>(() => Use(() => GC.KeepAlive(Client.Current.Clock!.Now), kills: 0));

    private static CheckSummary Use(Action read, int kills) =>
        Interleavings.Check(
            App<Clock>(),
            device =>
            {
                foreach (var action in (Action[])[Client.Bind, read, Client.Unbind, Client.Bind, read, Client.Unbind])
                    device.OnMainThread(action);
                device.RunUntilIdle();
                Assert.Null(device.Find<Clock>());
            },
            new() { Kills = kills }
        );

    public class Clock : Service
    {
        public string Now => $"{PackageName} {SystemClock.UptimeMillis()}";

        public override IBinder? OnBind(Intent? intent) => new ClockBinder(this);
    }

    private sealed class ClockBinder(Clock clock) : Binder
    {
        public Clock Clock => clock;
    }

    private sealed class Client : Java.Lang.Object, IServiceConnection
    {
        private bool isBound;

        public static Client Current { get; } = new();

        public Clock? Clock { get; private set; }

        public static void Bind() =>
            Current.isBound = Here.BindService(IntentFor<Clock>(), Current, Android.Content.Bind.AutoCreate);

        public static void Unbind()
        {
            if (Current.isBound)
                Here.UnbindService(Current);
            (Current.isBound, Current.Clock) = (false, null);
        }

        public void OnServiceConnected(ComponentName? name, IBinder? service) => Clock = ((ClockBinder)service!).Clock;

        public void OnServiceDisconnected(ComponentName? name) => Clock = null;
    }
}
