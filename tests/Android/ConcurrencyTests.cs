using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;

namespace AndroidTests;

/// <summary>Each of .NET's ways to start, wait and tell the time does in every run what it does on a device.</summary>
public class ConcurrencyTests
{
    private static bool IsOnMainThread => Looper.MainLooper!.IsCurrentThread;

    [Fact]
    public void An_await_comes_back_to_the_main_thread_unless_it_is_told_not_to() =>
        SearchToEnd(async () =>
        {
            Assert.False(await Task.Run(() => IsOnMainThread));
            Assert.True(IsOnMainThread);
            await Task.Delay(5).ConfigureAwait(true);
            await Task.Yield();
            Assert.True(IsOnMainThread);
            await Task.Delay(5).ConfigureAwait(false);
            await Task.Yield();
            Assert.False(IsOnMainThread);
        });

    [Fact]
    public void The_clocks_and_the_version_are_the_devices() =>
        SearchToEnd(async () =>
        {
            var (began, ticks, watch) = (DateTime.UtcNow, System.Environment.TickCount64, Stopwatch.StartNew());
            await Task.Delay(TimeSpan.FromSeconds(30));
            Assert.Equal(
                (30d, 30_000, 30_000),
                ((DateTime.Now - began).TotalSeconds, System.Environment.TickCount64 - ticks, watch.ElapsedMilliseconds)
            );
            Assert.Equal(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds(), Java.Lang.JavaSystem.CurrentTimeMillis());
            Assert.Equal(
                (true, false),
                (OperatingSystem.IsAndroidVersionAtLeast(34), OperatingSystem.IsAndroidVersionAtLeast(35))
            );
        });

    [Fact]
    public async Task Outside_a_process_each_call_is_the_real_one()
    {
        Assert.False(OperatingSystem.IsAndroid());
        Assert.True(await Task.Run(() => Thread.CurrentThread.IsThreadPoolThread));
        Assert.NotEqual(Guid.NewGuid(), Guid.NewGuid());
    }

    [Fact]
    public void Random_numbers_and_ids_repeat_from_run_to_run() =>
        Search(service =>
            service.StopService(IntentFor<Scripted>().PutExtra("id", $"{Guid.NewGuid()} {new Random().Next()}"))
        );

    [Fact]
    public void Tasks_start_and_continue_in_each_way() =>
        SearchToEnd(async () =>
        {
            var cold = new Task<int>(() => 1);
            cold.Start();
            var two = await cold.ContinueWith(first => first.Result + 1, TaskContinuationOptions.OnlyOnRanToCompletion);
            var three = await Task.Factory.StartNew(state => (int)state! + 1, two, CancellationToken.None);
            var four = await Task.Factory.StartNew(
                () => three + 1,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            var pooled = new TaskCompletionSource<int>();
            ThreadPool.QueueUserWorkItem(_ => pooled.SetResult(four + 1));
            Assert.True(
                await pooled.Task.ContinueWith(_ => IsOnMainThread, TaskScheduler.FromCurrentSynchronizationContext())
            );
            Assert.Equal(6, Task.Run(async () => await pooled.Task + 1).Result);
        });

    [Fact]
    public void Timeouts_and_cancellation_take_simulated_time() =>
        SearchToEnd(async () =>
        {
            var never = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(2));
            var watch = Stopwatch.StartNew();
            Assert.True((await Task.WhenAny(never.Task, Task.Delay(9000, timeout.Token))).IsCanceled);
            var late = never.Task.WaitAsync(TimeSpan.FromSeconds(1));
            await late.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            Assert.IsType<TimeoutException>(late.Exception!.InnerException);
            Assert.False(never.Task.Wait(500));
            Assert.Equal(3500, watch.ElapsedMilliseconds);
        });

    [Fact]
    public void A_channel_and_a_blocking_collection_hand_over_in_order() =>
        SearchToEnd(async () =>
        {
            var channel = Channel.CreateUnbounded<int>();
            using var items = new BlockingCollection<int>();
            var taken = Task.Run(() => items.GetConsumingEnumerable().ToList());
            _ = Task.Run(() =>
                channel.Writer.TryWrite(1) && channel.Writer.TryWrite(2) && channel.Writer.TryComplete()
            );
            await foreach (var item in channel.Reader.ReadAllAsync())
                items.Add(item);
            items.CompleteAdding();
            Assert.Equal([1, 2], await taken);
        });

    [Fact]
    public void A_semaphore_keeps_others_out_and_a_waiter_can_give_up() =>
        SearchToEnd(async () =>
        {
            using var semaphore = new SemaphoreSlim(1);
            await semaphore.WaitAsync();
            Assert.False(await semaphore.WaitAsync(100));
            var next = Task.Run(() => semaphore.Wait(1000));
            await Task.Delay(500);
            Assert.False(next.IsCompleted);
            semaphore.Release();
            Assert.True(await next);
        });

    [Fact]
    public void Events_monitors_and_joins_wake_their_waiters() =>
        SearchToEnd(() =>
        {
            using var signal = new AutoResetEvent(false);
            var (gate, steps) = (new object(), 0);
            var thread = new Thread(() =>
            {
                signal.WaitOne();
                lock (gate)
                {
                    steps++;
                    Monitor.Pulse(gate);
                }
            });
            thread.Start();
            lock (gate)
            {
                signal.Set();
                Assert.True(Monitor.Wait(gate, 1000));
            }

            thread.Join();
            Assert.Equal((1, false, false), (steps, thread.IsAlive, signal.WaitOne(10)));
            return Task.CompletedTask;
        });

    [Fact]
    public void Each_kind_of_timer_ticks_until_it_is_stopped() =>
        SearchToEnd(async () =>
        {
            int[] ticks = [0, 0, 0];
            using (new Timer(_ => ticks[0]++, null, 100, 1000))
                await Task.Delay(2500);
            var elapsed = new System.Timers.Timer(1000);
            elapsed.Elapsed += (_, _) => ticks[1]++;
            elapsed.Start();
            await Task.Delay(2500);
            new Action(elapsed.Stop)();
            using var periodic = new PeriodicTimer(TimeSpan.FromSeconds(1), TimeProvider.System);
            while (ticks[2] < 4 && await periodic.WaitForNextTickAsync())
                ticks[2]++;
            Assert.Equal([3, 2, 4], ticks);
        });

    [Fact]
    public void A_timer_stops_when_it_is_disposed_behind_a_null_check()
    {
        static void Stop(Timer? one, System.Timers.Timer? other, CancellationTokenSource? source)
        {
            one?.Dispose();
            other?.Dispose();
            source?.Dispose();
        }

        var summary = Search(_ =>
        {
            var other = new System.Timers.Timer(500);
            other.Elapsed += (_, _) => Assert.Fail("It ticks.");
            other.Start();
            var source = new CancellationTokenSource(500);
            source.Token.Register(() => Assert.Fail("It cancels."));
            Stop(new Timer(_ => Assert.Fail("It ticks."), null, 500, 500), other, source);
        });

        Assert.Empty(summary.Warnings);
    }

    [Fact]
    public void An_exception_crashes_from_a_thread_or_async_void_and_not_from_a_task()
    {
        CrashesWith<FormatException>(() => Search(_ => new Thread(() => throw new FormatException()).Start()));
        CrashesWith<FormatException>(() => Search(async _ => await Task.Run(() => throw new FormatException())));
        var warning = Assert.Single(Search(_ => Task.Run(() => throw new FormatException())).Warnings);
        Assert.Contains("FormatException at ConcurrencyTests.cs:", warning.Summary);
        Assert.Empty(
            Search(_ =>
                Assert.Throws<AggregateException>(() => Task.Run(() => throw new FormatException()).Wait())
            ).Warnings
        );
    }

    [Fact]
    public void An_exit_kills_the_process_and_the_service_is_restarted()
    {
        var starts = 0;
        var device = new TestDevice(
            AppThat(_ =>
                new Thread(() =>
                {
                    if (++starts == 1)
                        System.Environment.Exit(0);
                }).Start()
            )
        );

        device.Start<Scripted>();
        device.Wait(TimeSpan.FromSeconds(2));
        Assert.Equal(2, starts);
    }
}
