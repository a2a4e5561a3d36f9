using ServiceLaunch.Android;
using static ServiceLaunch.Tests.Library.Fixtures;

namespace ServiceLaunch.Tests.Library;

public class SearchTests
{
    private static void StartBoth(TestDevice device)
    {
        device.Start<Remote>();
        device.Start<Local>();
        device.Settle();
    }

    [Fact]
    public void Each_interleaving_is_run_once()
    {
        // The remote process has four messages. The second call and the two messages that it causes fall among them in
        // C(7, 3) ways.
        var orders = new HashSet<string>();
        Assert.Equal(35, Interleavings.Check(App(), StartBoth).Runs);
        Interleavings.Check(App(), device =>
        {
            StartBoth(device);
            orders.Add(string.Join(';', device.Events));
        });

        // The attach has no event, so orders that differ only in its place look alike.
        Assert.Equal(20, orders.Count);
    }

    [Fact]
    public void Kills_keep_to_their_budget_and_their_process()
    {
        var seen = new HashSet<int>();
        Interleavings.Check(
            App(),
            device =>
            {
                device.Start<Remote>();
                device.RunUntilIdle();
                Assert.True(device.IsAlive());
                seen.Add(device.Events.Count(line => line == "processDied reason=killed"));
            },
            new() { Kills = 2, KillOnly = ":remote" }
        );
        Assert.Equal([0, 1, 2], seen.Order());
    }

    [Theory]
    [InlineData(23)]
    [InlineData(34)]
    public void The_body_goes_on_after_its_own_process_is_killed(int api)
    {
        var relaunches = 0;
        Interleavings.Check(
            App(),
            device =>
            {
                device.Context.UnbindService(device.Connect<Local>());
                device.Start<Local>();
                relaunches += device.Events.Count(line => line == "processStarted") - 1;
            },
            new() { Api = api, Kills = 1 }
        );
        Assert.True(relaunches > 0);
    }

    [Fact]
    public void The_app_opens_again_once_a_process_that_never_attached_has_timed_out()
    {
        var longest = TimeSpan.Zero;
        Interleavings.Check(
            App(),
            device =>
            {
                device.Kill();
                device.Start<Local>();
                if (device.Time > longest)
                    longest = device.Time;
            },
            new() { Kills = 1 }
        );
        Assert.Equal(TimeSpan.FromSeconds(10), longest);
    }

    [Fact]
    public void The_failure_is_the_shortest_one_and_its_token_replays_only_that()
    {
        // The first run fails too, but only after all six messages.
        var runs = 0;
        void Body(TestDevice device)
        {
            runs++;
            device.Start<Remote>();
            device.Start<Local>();
            Assert.Null(device.Find<Local>() ?? (Probe?)device.Find<Remote>());
            device.Yield();
            Assert.Null(device.Find<Local>());
            device.Settle();
            Assert.Fail("at the end");
        }

        var failure = Assert.Throws<CheckFailedException>(() => Interleavings.Check(App(), Body));
        Assert.Matches(@"3 +com.example +run CREATE_SERVICE.*\n *>> ", failure.Message);
        Assert.Contains($"Interleavings.Replay(\"{failure.Token}\"", failure.Message);

        runs = 0;
        var replayed = Assert.Throws<CheckFailedException>(() => Interleavings.Replay(failure.Token!, App(), Body));
        Assert.Equal(
            (1, failure.Steps, failure.InnerException!.Message),
            (runs, replayed.Steps, replayed.InnerException!.Message)
        );
    }

    [Fact]
    public void A_token_that_does_not_fit_says_so()
    {
        Assert.Contains(
            "does not fit",
            Assert.Throws<NondeterminismException>(() => Interleavings.Replay("api34-k0-0.9", App(), StartBoth)).Message
        );
        Assert.Contains(
            "does not fit",
            Assert
                .Throws<NondeterminismException>(() => Interleavings.Replay("api34-k0-99.1", App(), StartBoth))
                .Message
        );
        Assert.Contains(
            "not a replay token",
            Assert.Throws<ArgumentException>(() => Interleavings.Replay("34", App(), StartBoth)).Message
        );
    }

    [Fact]
    public void A_crash_fails_even_if_the_body_catches_everything_unless_crashes_are_allowed()
    {
        var app = App(new() { Create = _ => throw new FormatException() });
        static void Body(TestDevice device)
        {
            device.Start<Remote>();
            Record.Exception(device.Settle);
        }

        Assert.IsType<FormatException>(
            Assert.Throws<CheckFailedException>(() => Interleavings.Check(app, Body)).InnerException
        );
        Assert.Equal(1, Interleavings.Check(app, Body, new() { AllowCrashes = true, Api = 23 }).Runs);
    }

    [Fact]
    public void A_platform_defect_fails_only_a_strict_test()
    {
        static void Body(TestDevice device)
        {
            var connection = new ServiceConnection();
            device.Start<Remote>();
            device.Context.BindService(device.IntentFor<Remote>(), connection, Bind.AutoCreate);
            device.Context.UnbindService(connection);
        }

        Assert.Contains("lost-start", Interleavings.Check(App(), Body).PlatformDefects);
        Assert.Contains(
            "lost-start",
            Assert.Throws<CheckFailedException>(() => Interleavings.Check(App(), Body, new() { Strict = true })).Message
        );
    }

    [Fact]
    public void A_bound_is_never_a_pass()
    {
        Interleavings.Check(App(), StartBoth, new() { MaxRuns = 35 });
        Assert.Contains(
            "MaxRuns",
            Assert
                .Throws<InconclusiveException>(() => Interleavings.Check(App(), StartBoth, new() { MaxRuns = 34 }))
                .Message
        );

        var endless = App(new() { Start = (service, intent) => service.StartService(intent) });
        Assert.Contains(
            "MaxSteps",
            Assert
                .Throws<InconclusiveException>(() => Interleavings.Check(endless, StartBoth, new() { MaxSteps = 99 }))
                .Message
        );
        Assert.Throws<InconclusiveException>(() => StartBoth(new(endless, new() { MaxSteps = 99 })));
        Assert.Throws<InconclusiveException>(() => Interleavings.Check(App(), device =>
            {
                while (device.Find<Local>() is null)
                    device.Settle();
            }));
    }

    [Fact]
    public void A_heartbeat_does_not_keep_a_run_going_for_ever()
    {
        static void Beat() => new Handler().PostDelayed(Beat, 10_000);
        Assert.Equal(1, Interleavings.Check(App(new() { Create = _ => Beat() }), device => device.Start<Local>()).Runs);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    public void Code_that_changes_between_runs_is_reported(int changesInRun)
    {
        var run = 0;
        var message = Assert
            .Throws<NondeterminismException>(() => Interleavings.Check(App(), device =>
                {
                    device.Context.StartService(device.IntentFor<Remote>().PutExtra("late", ++run >= changesInRun));
                    device.Start<Local>();
                }))
            .Message;
        Assert.Contains("does not replay the same way", message);
        Assert.Contains("startService Remote extra={late=true}", message);
    }

    [Fact]
    public void A_failure_that_does_not_repeat_is_not_given_a_token()
    {
        var run = 0;
        Assert.Throws<NondeterminismException>(() => Interleavings.Check(App(), device =>
            {
                StartBoth(device);
                Assert.NotEqual(5, ++run);
            }));
    }

    [Fact]
    public void A_real_thread_is_reported()
    {
        var app = App(
            new()
            {
                Create = service =>
                {
                    var thread = new Thread(service.StopSelf);
                    thread.Start();
                    thread.Join();
                },
            }
        );
        Assert.Contains(
            "thread of its own",
            Assert.Throws<NondeterminismException>(() => Interleavings.Check(app, StartBoth)).Message
        );
    }

    [Fact]
    public void An_await_of_the_real_world_is_not_a_pass()
    {
        var app = App(new() { Create = async _ => await Task.Delay(Timeout.Infinite) });
        Assert.Contains(
            "TimeProvider",
            Assert.Throws<InconclusiveException>(() => Interleavings.Check(app, StartBoth)).Message
        );
    }

    [Fact]
    public void An_async_body_is_refused() =>
        Assert.Throws<ArgumentException>(() => Interleavings.Check(App(), async _ => await Task.Yield()));
}
