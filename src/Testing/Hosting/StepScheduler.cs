using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Library;

/// <summary>
/// Moves a simulation on between the test's own steps. Wherever more than one thing can happen next, the schedule
/// picks; by hand it is the first.
/// </summary>
internal sealed class StepScheduler(Simulation simulation, TestOptions options, Schedule? schedule)
{
    /// <summary>
    /// Once the system has no timer left, delayed work is waited for only this long, since a heartbeat never ends.
    /// </summary>
    private const long PatienceMs = 60_000;

    private readonly Device device = simulation.Device;
    private readonly Name package = simulation.Device.Setup.Apps[0].Package;
    private readonly List<Step> moves = [];
    private int killsLeft;
    private int turns;
    private int idleAt = -1;
    private bool isShown = true;

    private Step Launch => new(Op.Launch) { Package = package };

    public void Boot()
    {
        simulation.Take(Launch);
        while (simulation.DefaultProcess is null && device.FirstEnabled is { } step)
            simulation.Take(step);
        simulation.EndPreamble();
        killsLeft = schedule is null ? 0 : options.Kills;
        if (!device.IsQuiet)
            Settle();
    }

    /// <summary>
    /// Lets any number of steps happen. If a default process is needed and there is none, the user opens the app again.
    /// </summary>
    public void BeforeCall(bool needsDefaultProcess)
    {
        Begin();
        while (true)
        {
            var isReady =
                !needsDefaultProcess
                || (simulation.DefaultProcess is not null && (!isShown || device.Inspector.IsVisible(package)));
            var launches =
                !isReady
                && !device.Processes.Any(process => process.Name == package && process.IsUnnoticed)
                && (simulation.FindAlive(package) is null || (isShown && !device.Inspector.IsVisible(package)));
            if (TakeOne(mayStop: isReady || launches))
                continue;
            if (isReady)
                return;
            Relaunch();
        }
    }

    public void User(Op op)
    {
        BeforeCall(needsDefaultProcess: false);
        isShown = op == Op.Launch;
        simulation.Take(new(op) { Package = package });
    }

    public bool TakeIfPossible(Step step)
    {
        Begin();
        if (device.Refusal(step) is not null)
            return false;
        simulation.Take(step);
        return true;
    }

    public void Settle()
    {
        Begin();
        GoQuiet();
    }

    public void Wait(long ms)
    {
        Begin();
        var end = device.Time + ms;
        for (GoQuiet(); device.Time < end; GoQuiet())
            AdvanceTowards(end);
    }

    public void RunUntilIdle()
    {
        Begin();
        var patience = device.Time + PatienceMs;
        for (GoQuiet(); device.NextTimer is not null || simulation.Posts.NextDue <= patience; GoQuiet())
            AdvanceTowards(long.MaxValue);
        idleAt = simulation.Steps;
    }

    public void Finish()
    {
        if (idleAt != simulation.Steps || !device.IsQuiet || simulation.Posts.NextDue is not null)
            RunUntilIdle();
        simulation.JudgeAtRest();

        // A real timer or real I/O may end after the whole search has, and the rest of the method would go untested.
        if (
            simulation.Posts.NextDue is null
            && device.Processes.Any(process =>
                process.Thread.Alive && simulation.Code.HostOf(process).OpenOperations > 0
            )
        )
            throw Unending(
                "an async void method still awaits something that is not simulated; give Task.Delay the injected TimeProvider, and fake I/O"
            );
    }

    private void Begin()
    {
        if (simulation.IsInStep)
            throw new InvalidOperationException(
                "Only the test may move the device on, not a callback or a binder call."
            );
        simulation.Threads.Admits(fromTest: HostedProcess.Current is null);
        simulation.Threads.ThrowIfStrayed();
        if (simulation.Ending is { } ending)
            throw ending;
        if (schedule is null)
            turns = 0;
    }

    private void Relaunch()
    {
        simulation.Take(Launch);
        if (!isShown)
            simulation.Take(new(Op.Hide) { Package = package });
        if (simulation.FindAlive(package) is not null)
            return;

        // A process that died before it attached sends no notice, and holds its place until its start times out.
        GoQuiet();
        if (simulation.FindAlive(package) is null && device.NextTimer is not null)
            AdvanceTowards(long.MaxValue);
    }

    private void GoQuiet()
    {
        while (TakeOne(mayStop: device.IsQuiet)) { }
    }

    private void AdvanceTowards(long end)
    {
        // A restart delay that quadruples for ever soon outgrows any clock.
        if (device.Time > long.MaxValue / 1024)
            throw Unending("the device still has timers after millions of years");
        simulation.Take(device.AdvanceWithin(Math.Min(end, simulation.Posts.NextDue ?? end) - device.Time));
    }

    /// <summary>Takes a run, a notice or a kill, or else, if it may, stops. Stopping is the first option.</summary>
    private bool TakeOne(bool mayStop)
    {
        if (++turns > options.MaxSteps)
            throw Unending(
                $"a run has not ended within the bound of {options.MaxSteps} steps; raise TestOptions.MaxSteps if it ever will"
            );
        moves.Clear();
        device.AddEnabled(moves);
        foreach (var process in device.Processes)
        {
            if (killsLeft > 0 && process.Thread.Alive && MayKill(process))
                moves.Add(new(Op.Kill) { Pid = process.Pid });
        }

        var stops = mayStop ? 1 : 0;
        var choice = (schedule?.Choose(moves.Count + stops) ?? 0) - stops;
        if (choice < 0)
            return false;
        if (choice >= moves.Count)
            throw simulation.End(
                schedule?.Diverged("an option is gone") ?? Unending("the app's default process cannot be started")
            );
        if (moves[choice].Op == Op.Kill)
            killsLeft--;
        simulation.Take(moves[choice]);
        return true;
    }

    private bool MayKill(ProcessRecord process) =>
        options.KillOnly is not { } only || simulation.App.ProcessNamed(only, options.Api) == process.Name;

    private Exception Unending(string why)
    {
        var last = simulation.Events.TakeLast(6).Select(Phrases.Of);
        return simulation.End(
            new InconclusiveException($"Inconclusive: {why}. Its last events: {string.Join("; ", last)}.")
        );
    }
}
