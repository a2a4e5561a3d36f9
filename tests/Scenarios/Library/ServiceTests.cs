using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Android;
using static ServiceLaunch.Tests.Library.Fixtures;

namespace ServiceLaunch.Tests.Library;

public class ServiceTests
{
    [Fact]
    public void By_hand_nothing_happens_until_the_test_says_so()
    {
        var device = new TestDevice(App());
        device.Start<Remote>();
        Assert.False(device.RunOne());
        for (var i = 0; i < 3; i++)
            Assert.True(device.RunOne(":remote"));
        Assert.NotNull(device.Find<Remote>());
        Assert.Empty(device.Journal());

        Assert.True(device.Kill(":remote"));
        Assert.False(device.Kill(":remote"));
        Assert.True(device.Notice(":remote"));
        device.Wait(TimeSpan.FromSeconds(5));
        Assert.Equal(["start 1 Retry"], device.Journal());
        Assert.Equal(TimeSpan.FromSeconds(5), device.Time);
        Assert.Contains("notice the death of com.example:remote", device.ToString());
    }

    [Fact]
    public void Extras_cross_as_a_copy()
    {
        Android.Intent? received = null;
        var device = new TestDevice(App(new() { Start = (_, intent) => received = intent }));
        byte[] bytes = [1, 2];
        var sent = new Android.Intent("com.example.WORK")
            .SetPackage("com.example")
            .PutExtra("text", "a \"b\"")
            .PutExtra("int", 1)
            .PutExtra("long", 2L)
            .PutExtra("bool", true)
            .PutExtra("double", 0.5)
            .PutExtra("bytes", bytes);
        Assert.Equal(typeof(Remote).FullName, device.Context.StartService(sent)!.ClassName);
        bytes[0] = 9;
        sent.PutExtra("int", 7);
        device.Settle();

        Assert.Equal(
            ("a \"b\"", 1, 2L),
            (received!.GetStringExtra("text"), received.GetIntExtra("int", 0), received.GetLongExtra("long", 0))
        );
        Assert.Equal(
            (true, 0.5, -1),
            (
                received.GetBooleanExtra("bool", false),
                received.GetDoubleExtra("double", 0),
                received.GetIntExtra("long", -1)
            )
        );
        Assert.Equal([1, 2], received.GetByteArrayExtra("bytes"));
        Assert.Equal("com.example.WORK", received.Action);
    }

    [Fact]
    public void A_singleton_belongs_to_one_process_and_dies_with_it()
    {
        var app = new TestApp().AddService<Counting>().UseApplication<CountingApplication>().Share(() => new Journal());
        app.Services.AddSingleton<Counter>();
        var device = new TestDevice(app);
        device.Start<Counting>();
        device.Settle();
        device.Kill(":count");
        device.RunUntilIdle();

        Assert.Equal(
            ["com.example 1", "com.example:count 1", "service 2", "com.example:count 1", "service 2"],
            device.Journal()
        );
    }

    [Fact]
    public void A_crash_shows_the_original_exception_and_where_it_was_thrown()
    {
        var device = new TestDevice(App(new() { Create = _ => Explode() }));
        device.Start<Remote>();
        var failure = Assert.Throws<CheckFailedException>(device.Settle);

        Assert.IsType<FormatException>(failure.InnerException);
        Assert.Contains("Unable to create service", failure.Message);
        Assert.Contains($"{nameof(ServiceTests)}.{nameof(Explode)}()", failure.Message);
        Assert.False(device.IsAlive(":remote"));
    }

    [Fact]
    public void A_missing_dependency_crashes_the_process_and_is_named()
    {
        var device = new TestDevice(new TestApp().AddService<Local>());
        device.Start<Local>();
        var message = Assert.Throws<CheckFailedException>(device.Settle).Message;
        Assert.Contains("Unable to create service", message);
        Assert.Contains(nameof(Hooks), message);
    }

    [Fact]
    public void Refused_calls_throw_what_android_throws()
    {
        var device = new TestDevice(App());
        Assert.Throws<IllegalArgumentException>(() => device.Context.StartService(new("com.example.WORK")));
        Assert.Throws<IllegalArgumentException>(() => device.Context.UnbindService(new ServiceConnection()));
        Assert.Throws<TransactionTooLargeException>(() =>
            device.Context.StartService(device.IntentFor<Local>().PutExtra("big", new byte[2 << 20]))
        );
        device.Start<Local>();
        device.Settle();
        Assert.Throws<SecurityException>(() => device.Find<Local>()!.StartForeground(1, new()));
        device = new TestDevice(App().UsePermissions("android.permission.FOREGROUND_SERVICE"));
        device.Start<Local>();
        device.Settle();
        Assert.Throws<IllegalArgumentException>(() =>
            device.Find<Local>()!.StartForeground(1, new(), ForegroundService.TypeCamera)
        );
        device.Hide();
        device.RunUntilIdle();
        Assert.Throws<BackgroundServiceStartNotAllowedException>(device.Start<Local>);
        Assert.Throws<ForegroundServiceStartNotAllowedException>(() =>
            device.Context.StartForegroundService(device.IntentFor<Local>())
        );

        var old = new TestDevice(App(), new() { Api = 25 });
        Assert.Throws<MissingMethodException>(() => old.Context.StartForegroundService(old.IntentFor<Local>()));
    }

    [Fact]
    public void A_short_service_that_ignores_its_timeout_has_an_anr()
    {
        var app = App(new() { Start = (service, _) => service.StartForeground(1, new()) })
            .UsePermissions("android.permission.FOREGROUND_SERVICE");
        var device = new TestDevice(app);
        device.Start<Brief>();
        Assert.Contains("com.example has an ANR", Assert.Throws<CheckFailedException>(device.RunUntilIdle).Message);
        Assert.Equal(["start 1 0", "timeout 1"], device.Journal());
    }

    [Fact]
    public void The_other_callbacks_arrive()
    {
        var device = new TestDevice(App(), new() { Api = 25 });
        device.Start<Local>();
        device.Context.UnbindService(device.Connect<Local>());
        device.Settle();
        device.Context.UnbindService(device.Connect<Local>());
        device.RemoveTask();
        device.Settle();
        Assert.False(device.Find<Local>()!.StopSelfResult(0));
        device.Find<Local>()!.StopSelf();
        device.Settle();
        Assert.Equal(["start 1 0", "rebind", "task removed", "destroy"], device.Journal());
    }

    [Fact]
    public void A_handler_posts_in_order_of_time_and_can_take_work_back()
    {
        var device = new TestDevice(
            App(
                new()
                {
                    Create = service =>
                    {
                        var (handler, began) = (new Handler(), SystemClock.UptimeMillis());
                        Action Noting(string text) =>
                            () => service.Note($"{text} {SystemClock.UptimeMillis() - began}");
                        var withdrawn = Noting("withdrawn");
                        handler.PostDelayed(Noting("late"), 2000);
                        handler.PostDelayed(Noting("soon"), 500);
                        handler.PostDelayed(Noting("after the kill"), 4000);
                        handler.PostDelayed(withdrawn, 100);
                        handler.Post(withdrawn);
                        handler.Post(Noting($"{Build.VERSION.SdkInt}"));
                        handler.RemoveCallbacks(withdrawn);
                    },
                    Result = StartCommandResult.NotSticky,
                }
            )
        );
        device.Start<Remote>();
        device.Wait(TimeSpan.FromSeconds(3));
        device.Kill(":remote");
        device.RunUntilIdle();
        Assert.Equal(["start 1 0", "UpsideDownCake 0", "soon 500", "late 2000"], device.Journal());
    }

    [Fact]
    public void An_await_comes_back_to_the_main_thread_and_can_crash_it()
    {
        var device = new TestDevice(
            App(
                new()
                {
                    Create = async service =>
                    {
                        await Task.Yield();
                        service.Note(Application.ProcessName);
                        Explode();
                    },
                }
            )
        );
        device.Start<Remote>();
        Assert.IsType<FormatException>(Assert.Throws<CheckFailedException>(device.Settle).InnerException);
        Assert.Equal(["start 1 0", "com.example:remote"], device.Journal());
    }

    [Fact]
    public void The_injected_time_provider_runs_on_simulated_time()
    {
        var app = new TestApp().AddService<Ticking>().Share(() => new Journal());
        Interleavings.Check(app, device =>
        {
            device.Start<Ticking>();
            device.RunUntilIdle();
            Assert.Equal(["00:00:05", "00:00:07", "00:00:09"], device.Journal());
        });
    }

    [Fact]
    public async Task A_test_may_move_to_another_thread()
    {
        var device = new TestDevice(App());
        await Task.Run(device.Start<Local>, TestContext.Current.CancellationToken);
        device.Settle();
        Assert.Equal(["start 1 0"], device.Journal());
    }

    [Fact]
    public void Slips_in_the_setup_are_named()
    {
        static string Refusal(Action action) => Assert.ThrowsAny<ArgumentException>(action).Message;
        var device = new TestDevice(App());
        Assert.Contains("did you mean 'com.example:remote'?", Refusal(() => device.Kill(":remot")));
        Assert.Contains("AddService<Counting>", Refusal(device.Start<Counting>));
        Assert.Contains("added already", Refusal(() => App().AddService<Local>()));
        Assert.Contains("abstract", Refusal(() => App().AddService<Probe>()));
        Assert.Contains("not a package name", Refusal(() => _ = new TestApp("app")));
        Assert.Contains("The levels are 23, ", Refusal(() => _ = new TestOptions { Api = 22 }));
        Assert.Contains("call Kill", Refusal(() => _ = new TestDevice(App(), new() { Kills = 1 })));
        var manifest = Repository.PathOf("examples/services/NullIntent/AndroidManifest.xml");
        Assert.Contains(
            "did you mean 'com.example.mail.SyncService'?",
            Refusal(() => TestApp.FromManifest(manifest).AddService<Local>(".SynService"))
        );
        Assert.Contains(
            "missing.xml",
            Assert.Throws<InvalidDataException>(() => TestApp.FromManifest("missing.xml")).Message
        );
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static void Explode() => throw new FormatException("bad date");

    private sealed class Ticking(TimeProvider time, Journal journal) : Service
    {
        public override async void OnCreate()
        {
            var began = time.GetUtcNow();
            await Task.Delay(TimeSpan.FromSeconds(3), time);
            using var timer = new PeriodicTimer(TimeSpan.FromSeconds(2), time);
            while (journal.Count < 3 && await timer.WaitForNextTickAsync())
                journal.Add($"{time.GetUtcNow() - began}");
        }

        public override IBinder? OnBind(Android.Intent? intent) => null;
    }

    private sealed class Counter
    {
        public int Count { get; set; }
    }

    private sealed class CountingApplication(Counter counter, Journal journal) : Application
    {
        public override void OnCreate() => journal.Add($"{ProcessName} {++counter.Count}");
    }

    [Service(Process = ":count")]
    private sealed class Counting(Counter counter, Journal journal, Context context) : Service
    {
        public override void OnCreate()
        {
            Assert.Same(Application, context);
            journal.Add($"service {++counter.Count}");
        }

        public override IBinder? OnBind(Android.Intent? intent) => null;
    }
}
