using ServiceLaunch.Android;
using static ServiceLaunch.Tests.Library.Fixtures;

namespace ServiceLaunch.Tests.Library;

public class BinderTests
{
    private readonly TestDevice device = new(App());

    [Fact]
    public void Only_a_client_in_the_same_process_gets_the_object_itself()
    {
        Assert.IsType<Calculator>(device.Connect<Local>().Binder);
        Assert.Throws<InvalidCastException>(() => (Calculator)device.Connect<Remote>().Binder!);
    }

    [Fact]
    public void A_call_runs_in_the_host_on_a_copy_of_its_arguments()
    {
        var calculator = device.Connect<Remote>().Binder!.AsInterface<ICalculator>();
        int[] numbers = [2, 3];
        Assert.Equal(5, calculator.Sum(numbers));
        Assert.Equal([2, 3], numbers);
        Assert.Equal(["Sum in com.example:remote"], device.Journal());
        Assert.Equal((3, 1), (calculator.Divide(7, 2, out var remainder), remainder));
        Assert.Throws<DivideByZeroException>(() => calculator.Divide(1, 0, out _));
        Assert.Contains("binder call ICalculator.Sum", device.ToString());
    }

    [Fact]
    public void A_binder_stays_dead_after_its_host_is_restarted()
    {
        var connection = device.Connect<Remote>();
        var old = connection.Binder!;
        device.Kill(":remote");
        Assert.False(old.IsBinderAlive);
        Assert.Throws<DeadObjectException>(() => old.AsInterface<ICalculator>().Sum([1]));
        device.Settle();
        Assert.Null(connection.Binder);

        device.RunUntilIdle();
        Assert.Equal(1, connection.Binder!.AsInterface<ICalculator>().Sum([1]));
        Assert.Throws<DeadObjectException>(() => old.AsInterface<ICalculator>().Sum([1]));
    }

    [Fact]
    public void A_listener_is_called_back_in_its_own_process()
    {
        device.Connect<Remote>().Binder!.AsInterface<ICalculator>().Tell(new Listener(device.Journal()));
        Assert.Equal(["hello in com.example"], device.Journal());
    }

    [Fact]
    public void A_null_binder_is_reported_to_the_connection()
    {
        var unbindable = new TestDevice(App(new() { Bind = _ => null }));
        Assert.Null(unbindable.Connect<Remote>().Binder);
        Assert.Contains("ServiceConnection.onNullBinding service=Remote", unbindable.Events);
    }

    [Fact]
    public void A_connection_that_a_service_forgets_leaks_when_it_is_destroyed()
    {
        var leaky = new TestDevice(
            App(
                new()
                {
                    Start = (service, _) =>
                        service.BindService(new(service, typeof(Remote)), new ServiceConnection(), Bind.AutoCreate),
                }
            )
        );
        leaky.Start<Local>();
        leaky.Settle();
        leaky.Context.StopService(leaky.IntentFor<Local>());
        leaky.Settle();
        Assert.Contains("ServiceConnection.connectionLeaked", leaky.Events);
        Assert.Null(leaky.Find<Remote>());
    }

    [Fact]
    public void A_search_kills_the_host_between_the_check_and_the_call()
    {
        var failure = Assert.Throws<CheckFailedException>(() =>
            Interleavings.Check(
                App(),
                each =>
                {
                    if (each.Connect<Remote>().Binder is { IsBinderAlive: true } binder)
                        binder.AsInterface<ICalculator>().Sum([1]);
                },
                new() { Kills = 1, KillOnly = ":remote" }
            )
        );
        Assert.IsType<DeadObjectException>(failure.InnerException);
    }

    private sealed class Listener(Journal journal) : Binder, IListener
    {
        public void Hear(string text) => journal.Add($"{text} in {Application.ProcessName}");
    }
}
