using ServiceLaunch.Android;

namespace ServiceLaunch.Tests.Library;

/// <summary>What the app's code did, across its processes.</summary>
internal sealed class Journal : List<string>;

/// <summary>Lets a test say what the callbacks of a <see cref="Probe"/> do.</summary>
internal sealed class Hooks
{
    public Action<Probe>? Create { get; init; }

    public Action<Probe, Android.Intent?>? Start { get; init; }

    public Func<Probe, IBinder?> Bind { get; init; } = probe => new Calculator(probe);

    public StartCommandResult Result { get; init; } = StartCommandResult.Sticky;
}

internal interface IListener
{
    void Hear(string text);
}

internal interface ICalculator
{
    int Sum(int[] numbers);

    int Divide(int a, int b, out int remainder);

    void Tell(IListener listener);
}

internal sealed class Calculator(Probe service) : Binder, ICalculator
{
    public int Sum(int[] numbers)
    {
        service.Note($"Sum in {Application.ProcessName}");
        var sum = numbers.Sum();
        Array.Clear(numbers);
        return sum;
    }

    public int Divide(int a, int b, out int remainder) => Math.DivRem(a, b, out remainder);

    public void Tell(IListener listener) => listener.Hear("hello");
}

internal abstract class Probe(Hooks hooks, Journal journal) : Service
{
    public void Note(string text) => journal.Add(text);

    public override void OnCreate() => hooks.Create?.Invoke(this);

    public override StartCommandResult OnStartCommand(Android.Intent? intent, StartCommandFlags flags, int startId)
    {
        Note($"start {startId} {flags}");
        hooks.Start?.Invoke(this, intent);
        return hooks.Result;
    }

    public override IBinder? OnBind(Android.Intent? intent) => hooks.Bind(this);

    public override bool OnUnbind(Android.Intent? intent) => true;

    public override void OnRebind(Android.Intent? intent) => Note("rebind");

    public override void OnTaskRemoved(Android.Intent? rootIntent) => Note("task removed");

    public override void OnTimeout(int startId) => Note($"timeout {startId}");

    public override void OnDestroy() => Note("destroy");
}

internal sealed class Local(Hooks hooks, Journal journal) : Probe(hooks, journal);

[Service(Process = ":remote")]
[IntentFilter(["com.example.WORK"])]
internal sealed class Remote(Hooks hooks, Journal journal) : Probe(hooks, journal);

[Service(ForegroundServiceType = ForegroundService.TypeShortService)]
internal sealed class Brief(Hooks hooks, Journal journal) : Probe(hooks, journal);

internal static class Fixtures
{
    public static TestApp App(Hooks? hooks = null) =>
        new TestApp()
            .AddService<Local>()
            .AddService<Remote>()
            .AddService<Brief>()
            .Share(() => new Journal())
            .Share(() => hooks ?? new());

    public static Android.Intent IntentFor<T>(this TestDevice device) => new(device.Context, typeof(T));

    public static void Start<T>(this TestDevice device) => device.Context.StartService(device.IntentFor<T>());

    public static ServiceConnection Connect<T>(this TestDevice device)
    {
        var connection = new ServiceConnection();
        device.Context.BindService(device.IntentFor<T>(), connection, Bind.AutoCreate);
        device.Settle();
        return connection;
    }

    public static Journal Journal(this TestDevice device) => device.Shared<Journal>();
}
