namespace AndroidTests;

/// <summary>Each simulated process has its own statics, which die with it.</summary>
public class StaticsTests
{
    [Fact]
    public void A_static_that_one_process_sets_is_null_in_another()
    {
        CrashesWith<NullReferenceException>(() => Interleavings.Check(App<RemoteReader>(), SetAndStart<RemoteReader>));
        Interleavings.Check(App<Reader>(), SetAndStart<Reader>);
    }

    [Fact]
    public void A_static_is_gone_after_a_kill()
    {
        var failure = Fails(() => Interleavings.Check(App<Reader>(), SetAndStart<Reader>, new() { Kills = 1 }));

        Assert.Contains("StaticsTests.cs:line", failure.Message);
        CrashesWith<NullReferenceException>(() =>
            Interleavings.Replay(failure.Token!, App<Reader>(), SetAndStart<Reader>)
        );
    }

    [Fact]
    public void A_flag_that_says_running_does_not_outlive_a_force_stop() =>
        Interleavings.Check(App<Flagged>(), device =>
        {
            Flagged.StartOnce(device);
            device.Settle();
            device.ForceStop();
            device.Launch();
            Flagged.StartOnce(device);
            device.Settle();
            Assert.NotNull(device.Find<Flagged>());
        });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_loop_on_such_a_flag_repeats_from_run_to_run(int kills) =>
        Assert.Empty(Interleavings.Check(App<Flagged>(), Flagged.StartOnce, new() { Kills = kills }).Warnings);

    [Fact]
    public void A_static_constructor_runs_once_in_each_process_that_calls_the_class()
    {
        var device = new TestDevice(App<Reader>());
        Counted.Constructions.Value = 0;

        device.OnMainThread(Counted.Touch);
        device.OnMainThread(Counted.Touch);
        Assert.Equal(1, Counted.Constructions.Value);
        device.Kill();
        device.OnMainThread(Counted.Touch);
        Assert.Equal(2, Counted.Constructions.Value);
    }

    [Fact]
    public void Generic_volatile_struct_and_thread_statics_work() =>
        Search(_ =>
        {
            Assert.Equal((0, 0), (Box<int>.Items.Count, Box<string>.Items.Count));
            Box<int>.Items.Add(7);
            Assert.Equal((7, 0), (Box<int>.Items[0], Box<string>.Items.Count));
            Assert.Equal(6, Interlocked.Increment(ref Settings.Count));
            Settings.IsOn = !Settings.IsOn;
            Settings.Pair.Left = 3;
            Settings.OfThread = 9;
            Assert.Equal((true, 3), (Settings.IsOn, Settings.Pair.Left));
            new Thread(() => Assert.Equal(0, Settings.OfThread)).Start();
        });

    [Fact]
    public void An_initializer_that_throws_does_so_in_each_run() =>
        Assert.IsType<FormatException>(
            CrashesWith<TypeInitializationException>(() => Search(_ => GC.KeepAlive(Broken.Value))).InnerException
        );

    [Fact]
    public void A_test_that_reads_a_static_of_the_app_is_warned()
    {
        static void Body(TestDevice device)
        {
            Flagged.StartOnce(device);
            device.Settle();
            Assert.False(Flagged.IsRunning);
            Assert.True(device.Read(() => Flagged.IsRunning));
        }

        Assert.Contains("Flagged.IsRunning", Assert.Single(Interleavings.Check(App<Flagged>(), Body).Warnings).Summary);
        Assert.Contains(
            "static-in-test",
            Fails(() => Interleavings.Check(App<Flagged>(), Body, new() { FailOnWarnings = true })).Message
        );
    }

    private static void SetAndStart<T>(TestDevice device) =>
        device.OnMainThread(() =>
        {
            Settings.Account = "work";
            Here.StartService(IntentFor<T>());
        });

    public class Reader : StartedService
    {
        protected override void Started(Intent? intent, int startId) => GC.KeepAlive(Settings.Account!.Length);
    }

    [Service(Process = ":remote")]
    public class RemoteReader : Reader;

    public class Flagged : StartedService
    {
        public static bool IsRunning { get; private set; }

        public static void StartOnce(TestDevice device) =>
            device.OnMainThread(() =>
            {
                if (!IsRunning)
                    Here.StartService(IntentFor<Flagged>());
            });

        protected override void Started(Intent? intent, int startId)
        {
            IsRunning = true;
            Task.Run(() =>
            {
                while (IsRunning)
                    Thread.Sleep(2000);
            });
        }
    }

    private static class Settings
    {
        public static string? Account;
        public static int Count = 5;
        public static volatile bool IsOn;
        public static (int Left, int Right) Pair;

        [ThreadStatic]
        public static int OfThread;
    }

    private static class Box<T>
    {
        public static readonly List<T> Items = [];
    }

    private static class Broken
    {
        public static readonly object Value = Guid.Parse("no id");
    }

    private static class Counted
    {
        static Counted() => Constructions.Value++;

        public static void Touch() { }

        [SharedByProcesses]
        public static class Constructions
        {
            public static int Value;
        }
    }
}
