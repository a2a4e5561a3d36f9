namespace AndroidTests;

/// <summary>The app's threads run under the search, which finds their races and passes code that has none.</summary>
public class RaceTests
{
    [Fact]
    public void A_check_and_then_a_use_races_with_OnDestroy()
    {
        var failure = Fails(() => Interleavings.Check(App<Unguarded>(), StartAndStop<Unguarded>));

        Assert.IsType<NullReferenceException>(failure.InnerException);
        Assert.Contains("preempted before reading Unguarded.client", failure.Message);
        Assert.Contains("with at most 1 preemption", failure.Message);
        CrashesWith<NullReferenceException>(() =>
            Interleavings.Replay(failure.Token!, App<Unguarded>(), StartAndStop<Unguarded>)
        );
    }

    [Fact]
    public void A_pass_states_its_bound()
    {
        var summary = Interleavings.Check(App<Unguarded>(), StartAndStop<Unguarded>, new() { Preemptions = 0 });

        Assert.Equal(0, summary.Preemptions);
        Assert.Contains("at most 0 preemptions", summary.ToString());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_same_under_a_lock_passes(int kills)
    {
        var summary = Interleavings.Check(App<Guarded>(), StartAndStop<Guarded>, new() { Kills = kills });

        Assert.InRange(summary.Runs, 10, 20_000);
        Assert.True(summary.Preemptions is null or >= 1);
    }

    [Fact]
    public void Work_that_is_queued_as_the_loop_ends_is_stranded()
    {
        var failure = Fails(() => Interleavings.Check(App<Transfers>(), device => Transfer(device, 2)));

        Assert.Contains("com.example fails an assertion", failure.Message);
    }

    [Fact]
    public void One_transfer_survives_a_kill() =>
        Interleavings.Check(App<Transfers>(), device => Transfer(device, 1), new() { Kills = 1 });

    [Fact]
    public void A_main_thread_is_preempted_too() =>
        CrashesWith<NullReferenceException>(() =>
            Search(_ =>
            {
                var holder = new Holder();
                new Thread(() => GC.KeepAlive(holder.Text!.Length)).Start();
                holder.Text = "late";
            })
        );

    [Fact]
    public void An_increment_is_lost_unless_it_is_interlocked()
    {
        static Task Count(Action<Holder> increment)
        {
            var holder = new Holder();
            var both = Task.WhenAll(Task.Run(() => increment(holder)), Task.Run(() => increment(holder)));
            return both.ContinueWith(_ => Assert.Equal(2, holder.Count));
        }

        Fails(() => SearchToEnd(() => Count(holder => holder.Count++)));
        SearchToEnd(() => Count(holder => Interlocked.Increment(ref holder.Count)));
    }

    [Fact]
    public void A_timer_races_with_the_call_after_a_tick()
    {
        static void Body(TestDevice device, Action pass)
        {
            device.Start<Ticking>();
            pass();
            device.Stop<Ticking>();
        }

        Interleavings.Check(App<Ticking>(), device => Body(device, () => device.Wait(TimeSpan.FromSeconds(1))));
        CrashesWith<NullReferenceException>(() =>
            Interleavings.Check(App<Ticking>(), device => Body(device, () => device.Tick()))
        );
    }

    [Fact]
    public void A_main_thread_that_waits_for_its_own_continuation_has_an_ANR()
    {
        static async Task Later() => await Task.Delay(10);
        static async Task LaterElsewhere() => await Task.Delay(10).ConfigureAwait(false);

        Assert.Contains("has an ANR", Fails(() => Search(_ => Later().Wait())).Message);
        Search(_ => LaterElsewhere().GetAwaiter().GetResult());
        var frozen = Fails(() =>
            Interleavings.Check(App<Guarded>(), device => device.OnMainThread(() => Later().Wait()))
        );
        Assert.Contains("waits in Task.Wait for ever", frozen.Message);
    }

    [Fact]
    public void A_long_sleep_on_the_main_thread_is_an_ANR()
    {
        Search(_ => Thread.Sleep(5_000));
        Assert.Contains("has an ANR", Fails(() => Search(_ => Thread.Sleep(25_000))).Message);
    }

    [Fact]
    public void A_thread_dies_with_its_process_and_runs_no_finally_block()
    {
        var log = new List<string>();
        var device = new TestDevice(
            AppThat(_ =>
                Task.Run(() =>
                {
                    try
                    {
                        Thread.Sleep(500);
                        log.Add("woke");
                    }
                    finally
                    {
                        log.Add("finally");
                    }
                })
            )
        );

        device.Start<Scripted>();
        device.Settle();
        device.ForceStop();
        device.RunUntilIdle();
        Assert.Empty(log);
    }

    [Fact]
    public void An_endless_loop_does_not_keep_the_search_from_its_end()
    {
        static void Beat(int ms)
        {
            while (true)
            {
                try
                {
                    Thread.Sleep(ms);
                }
                catch (Exception)
                {
                    Assert.Fail("The end of a run must not reach a catch block.");
                }
            }
        }

        Assert.InRange(Search(_ => new Thread(() => Beat(10)).Start(), new() { Kills = 1 }).Runs, 5, 100);
    }

    [Fact]
    public void A_loop_that_never_waits_lets_the_others_run()
    {
        var summary = SearchToEnd(async () =>
        {
            var holder = new Holder();
            var spinning = Task.Run(() =>
            {
                while (holder.Text is null) { }
            });
            await Task.Delay(1500);
            holder.Text = "stop";
            await spinning;
        });

        Assert.Equal("busy-thread", Assert.Single(summary.Warnings).Id);
    }

    [Fact]
    public void Searches_in_parallel_do_not_disturb_each_other()
    {
        static int Runs() => Interleavings.Check(App<Guarded>(), StartAndStop<Guarded>).Runs;

        Assert.Equal(
            [Runs()],
            Enumerable.Range(0, 4).AsParallel().WithDegreeOfParallelism(4).Select(_ => Runs()).Distinct()
        );
    }

    private static void StartAndStop<T>(TestDevice device)
    {
        device.Start<T>();
        device.Stop<T>();
    }

    private static void Transfer(TestDevice device, int count)
    {
        for (var i = 0; i < count; i++)
            device.OnMainThread(Transfers.Queue);
        device.RunUntilIdle();
        device.OnMainThread(() => Assert.Empty(Transfers.Waiting));
    }

    public class Unguarded : StartedService
    {
        private string? client = "open";

        public override void OnDestroy() => client = null;

        protected override void Started(Intent? intent, int startId) => new Thread(Send).Start();

        protected virtual void Send()
        {
            if (client is not null)
                GC.KeepAlive(client.Length);
        }
    }

    public class Guarded : Unguarded
    {
        private readonly Lock gate = new();

        public override void OnDestroy()
        {
            lock (gate)
                base.OnDestroy();
        }

        protected override void Send()
        {
            lock (gate)
                base.Send();
        }
    }

    public sealed class Ticking : Unguarded
    {
        protected override void Started(Intent? intent, int startId) =>
            GC.KeepAlive(new Timer(_ => Send(), null, 1000, Timeout.Infinite));
    }

    /// <summary>Its client starts it only if it is not running, and it stops once it has found nothing to do.</summary>
    public class Transfers : StartedService
    {
        private static bool isStarted;

        public static Queue<string> Waiting { get; } = [];

        public static void Queue()
        {
            Waiting.Enqueue("file");
            if (!isStarted)
                Here.StartService(IntentFor<Transfers>());
        }

        public override void OnDestroy() => isStarted = false;

        protected override void Started(Intent? intent, int startId)
        {
            isStarted = true;
            Task.Run(() =>
            {
                while (Waiting.TryDequeue(out _)) { }
                StopSelf();
            });
        }
    }

    private sealed class Holder
    {
        public string? Text;
        public int Count;
    }
}
