using System.Diagnostics;
using Microsoft.Coyote;
using Microsoft.Coyote.Actors;
using Microsoft.Coyote.SystematicTesting;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>
/// Random runs of the actor model. With <paramref name="SeeksLostStart"/> they end at the first that loses a start.
/// </summary>
internal sealed record CoyoteJob(int Depth, uint Runs, uint Seed, bool SeeksLostStart)
{
    public CoyoteAnswer Do()
    {
        var clock = Stopwatch.StartNew();

        // The engine prints its progress whatever it is told, and the standard output is for the answer.
        var output = Console.Out;
        Console.SetOut(TextWriter.Null);
        var configuration = Configuration
            .Create()
            .WithTelemetryEnabled(false)
            .WithRandomStrategy()
            .WithRandomGeneratorSeed(Seed)
            .WithTestingIterations(Runs);
        var (driverRun, handled, outcomes) = ((DriverRun)null!, 0L, new HashSet<Outcome>());
        using var engine = TestingEngine.Create(configuration, (IActorRuntime runtime) =>
        {
            if (SeeksLostStart)
                runtime.RegisterMonitor<LostStartMonitor>();
            runtime.CreateActor(typeof(Client), driverRun = new(Depth, SeeksLostStart));
        });
        engine.RegisterEndIterationCallBack(_ =>
        {
            handled += driverRun.Handled;
            outcomes.Add(driverRun.Manager.Outcome);
        });
        engine.Run();
        Console.SetOut(output);
        var report = engine.TestReport;
        return new(
            report.TotalExploredFairSteps + report.TotalExploredUnfairSteps,
            handled,
            [.. report.BugReports],
            [.. outcomes],
            clock.Elapsed.TotalSeconds
        );
    }
}
