[assembly: UsesPermission(Android.Manifest.Permission.ForegroundService)]
[assembly: UsesPermission(Android.Manifest.Permission.ForegroundServiceDataSync)]
[assembly: UsesPermission(Android.Manifest.Permission.Bluetooth, MaxSdkVersion = 30)]

namespace AndroidTests;

/// <summary>A service that is only started.</summary>
public abstract class StartedService : Service
{
    protected virtual StartCommandResult Result => StartCommandResult.Sticky;

    public override IBinder? OnBind(Intent? intent) => null;

    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        Started(intent, startId);
        return Result;
    }

    protected abstract void Started(Intent? intent, int startId);
}

/// <summary>Runs the code that a test gives it at each start.</summary>
public class Scripted(Action<Service> code) : StartedService
{
    protected override void Started(Intent? intent, int startId) => code(this);
}

/// <summary>A connection that keeps what it is given.</summary>
public sealed class Connection : Java.Lang.Object, IServiceConnection
{
    public IBinder? Binder { get; private set; }

    public void OnServiceConnected(ComponentName? name, IBinder? service) => Binder = service;

    public void OnServiceDisconnected(ComponentName? name) { }
}

internal static class Fixtures
{
    public static Context Here => Application.Context;

    public static TestApp App<T>()
        where T : Service => new TestApp().AddService<T>();

    public static TestApp AppThat(Action<Service> code) => App<Scripted>().Share(() => code);

    public static Intent IntentFor<T>() => new(Here, typeof(T));

    public static void Start<T>(this TestDevice device) => device.OnMainThread(() => Here.StartService(IntentFor<T>()));

    public static void Stop<T>(this TestDevice device) => device.OnMainThread(() => Here.StopService(IntentFor<T>()));

    public static Connection Bind<T>(this TestDevice device)
    {
        var connection = new Connection();
        device.OnMainThread(() => Here.BindService(IntentFor<T>(), connection, Android.Content.Bind.AutoCreate));
        device.Settle();
        return connection;
    }

    public static T Read<T>(this TestDevice device, Func<T> read)
    {
        T value = default!;
        device.OnMainThread(() => value = read());
        return value;
    }

    /// <summary>Searches a start of a service that runs this code.</summary>
    public static CheckSummary Search(Action<Service> code, TestOptions? options = null) =>
        Interleavings.Check(AppThat(code), Start<Scripted>, options);

    /// <summary>Searches a start that runs async code, which must come to its end in each run.</summary>
    public static CheckSummary SearchToEnd(Func<Task> code)
    {
        var hasEnded = false;
        return Interleavings.Check(
            AppThat(async _ =>
            {
                await code();
                hasEnded = true;
            }),
            device =>
            {
                hasEnded = false;
                device.Start<Scripted>();
                device.RunUntilIdle();
                Assert.True(hasEnded);
            }
        );
    }

    public static CheckFailedException Fails(Action check) => Assert.Throws<CheckFailedException>(check);

    public static T CrashesWith<T>(Action check) => Assert.IsType<T>(Fails(check).InnerException);

    public static Notification NewNotification(Context context)
    {
        if (OperatingSystem.IsAndroidVersionAtLeast(26))
            NotificationManager
                .FromContext(context)!
                .CreateNotificationChannel(new("work", "Work", NotificationImportance.Low));
        return new AndroidX.Core.App.NotificationCompat.Builder(context, "work").SetSmallIcon(1).Build();
    }
}
