using ServiceLaunch.Android;
using Intent = ServiceLaunch.Android.Intent;

namespace ServiceLaunch.Tests.Compatibility;

/// <summary>
/// A user's test, which the release ran to make the stored replay tokens. A token is good only for unchanged code, so
/// this file is frozen.
/// </summary>
internal static class ReplayedProgram
{
    public static TestApp App => new TestApp().AddService<Worker>().Share(() => new List<string>());

    /// <summary>Races four calls with the service, and returns the order in which the app saw things happen.</summary>
    public static string Run(TestDevice device)
    {
        var seen = device.Shared<List<string>>();
        var intent = new Intent(device.Context, typeof(Worker));
        var connection = new Client(seen);

        device.Context.StartService(intent);
        seen.Add("started");
        device.Context.BindService(intent, connection, Bind.AutoCreate);
        seen.Add("bound");
        device.RunUntilIdle();
        device.Context.UnbindService(connection);
        seen.Add("unbound");
        device.Context.StopService(intent);
        device.RunUntilIdle();
        return string.Join(' ', seen);
    }

    [Service(Process = ":worker")]
    internal sealed class Worker(List<string> seen) : Service
    {
        public override void OnCreate() => seen.Add("onCreate");

        public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
        {
            seen.Add($"onStartCommand({startId})");
            new Handler(Looper.MainLooper).Post(() => seen.Add("posted"));
            return StartCommandResult.Sticky;
        }

        public override IBinder OnBind(Intent? intent)
        {
            seen.Add("onBind");
            return new Binder();
        }

        public override void OnDestroy() => seen.Add("onDestroy");
    }

    private sealed class Client(List<string> seen) : IServiceConnection
    {
        public void OnServiceConnected(ComponentName? name, IBinder? service) => seen.Add("connected");

        public void OnServiceDisconnected(ComponentName? name) => seen.Add("disconnected");
    }
}
