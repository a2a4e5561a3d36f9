using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Library;

/// <summary>
/// Moves a simulation on between the test's own steps. Wherever more than one thing can happen next, the schedule
/// picks; by hand it is the first.
/// </summary>
internal sealed class StepScheduler(Simulation simulation, TestOptions options, bool killsAreCostly)
{
    /// <summary>
    /// Once the system has no timer left, delayed work is waited for only this long, since a heartbeat never ends.
    /// </summary>
    private const long PatienceMs = 60_000;

    /// <summary>Nor are the timers of an app with threads waited for more often than this.</summary>
    private const int PatienceRounds = 200;

    /// <summary>After so many of its timers with no callback between them, an app is taken to repeat itself.</summary>
    private const int SearchedRounds = 3;

    private readonly Device device = simulation.Device;
    private readonly Schedule? schedule = simulation.Schedule;
    private readonly Name package = simulation.Device.Setup.Apps[0].Package;
    private readonly Name defaultProcess = simulation.Device.Setup.Apps[0].Process;
    private readonly List<Step> moves = [];
    private readonly List<SimulatedThread> threads = [];
    private readonly List<Step> kills = [];
    private int killsLeft;
    private int turns;
    private int quietRounds;
    private int idleAt = -1;
    private bool isShown = true;
    private bool testWaitsToAct;

    /// <summary>
    /// Whether the app only repeats itself, so that its rounds are run in one order and with no kill.
    /// </summary>
    public bool IsCoasting => quietRounds > SearchedRounds;

    private bool IsQuiet => device.IsQuiet && !simulation.Threads.HasReady;

    private Step Launch => new(Op.Launch) { Package = package };

    public void Boot()
    {
        simulation.Take(Launch);
        while (simulation.DefaultProcess is null && device.FirstEnabled is { } step)
            simulation.Take(step);
        simulation.EndPreamble();
        killsLeft = schedule is null ? 0 : options.Kills;
        if (!IsQuiet)
            Settle();
    }

    /// <summary>Whether anything but a thread of the app could come next, if the running one were preempted.</summary>
    public bool CanInterrupt(bool isCall) => testWaitsToAct || !device.IsQuiet || (isCall && killsLeft > 0);

    /// <summary>A callback, a death or the like is news, after which the app may do something else.</summary>
    public void Observe(List<Event> events)
    {
        if (quietRounds > 0 && events.Exists(each => each.Kind != EventKind.Returned))
            quietRounds = 0;
    }

    /// <summary>
    /// Lets any number of steps happen. If a default process is needed and there is none, the user opens the app again.
    /// </summary>
    public void BeforeCall(bool needsDefaultProcess) => BeforeCall(needsDefaultProcess, null);

    /// <summary>
    /// Runs an action as a message of the default process. It comes behind those that are waiting now, and before or
    /// after any that come later.
    /// </summary>
    public void OnMainThread(string label, Action action)
    {
        (HostedProcess? Process, Message[] Messages) ahead = (null, []);
        BeforeCall(needsDefaultProcess: true, process =>
        {
            var queue = process.Record.Thread.Queue;
            if (ahead.Process != process)
                ahead = (process, [.. queue]);
            return !process.Main.IsPaused && !Array.Exists(ahead.Messages, queue.Contains);
        });
        var (host, hasEnded) = (simulation.DefaultProcess!, false);
        simulation.TakeOnMainThread(host, label, () =>
        {
            action();
            hasEnded = true;
        });
        while (!hasEnded && host.IsAlive)
            MoveOn();
    }

    public void User(Step step)
    {
        BeforeCall(needsDefaultProcess: false);
        if (device.Refusal(step) is { } refusal)
            throw new InvalidOperationException($"The step '{Phrases.Of(step)}' is not possible: {refusal}.");
        if (step.Op is Op.Launch or Op.Hide or Op.RemoveTask or Op.ForceStop or Op.Swipe or Op.Update or Op.BeginUpdate)
            isShown = step.Op == Op.Launch;
        simulation.Take(step);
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

    /// <summary>Settles, and moves the clock to the next timer without running what that sets off.</summary>
    public bool Tick()
    {
        Settle();
        if (device.NextTimer is null && !(simulation.Timers.NextDue < long.MaxValue / 1024))
            return false;
        AdvanceTowards(long.MaxValue);
        return true;
    }

    public void RunUntilIdle()
    {
        Begin();
        var patience = device.Time + PatienceMs;
        var rounds = simulation.App.IsRewritten ? PatienceRounds : int.MaxValue;
        for (GoQuiet(); ; GoQuiet())
        {
            var isPatient = rounds > 0 || simulation.Threads.BlockedMain is not null;
            if (device.NextTimerWhenLeftAlone is null && !(isPatient && AppIsDueBy(patience)))
                break;

            // Android promises no timer to be on time, so from here on the app's are late.
            if (!isPatient)
                simulation.Take(device.AdvanceWithin(long.MaxValue));
            else if (AdvanceTowards(long.MaxValue))
                rounds--;
        }

        idleAt = simulation.Steps;
    }

    public void Finish()
    {
        if (
            idleAt != simulation.Steps
            || !IsQuiet
            || (!simulation.App.IsRewritten && simulation.Timers.NextDue is not null)
        )
            RunUntilIdle();
        if (simulation.Judge.AtRest() is { } failure)
            throw simulation.End(failure);

        // A real timer or real I/O may end after the whole search has, and the rest of the method would go untested.
        if (
            !simulation.App.IsRewritten
            && simulation.Timers.NextDue is null
            && device.Processes.Any(process =>
                process.Thread.Alive && simulation.Code.HostOf(process).OpenOperations > 0
            )
        )
            throw Unending(
                "an async void method still awaits something that is not simulated; give Task.Delay the "
                    + "injected TimeProvider, and fake I/O"
            );
    }

    /// <summary>A main thread that waits is waited for without limit, since the app is frozen until then.</summary>
    private bool AppIsDueBy(long patience) =>
        simulation.Timers.NextDue is { } due
        && (due <= patience || (simulation.Threads.BlockedMain is not null && due < long.MaxValue / 1024));

    private void BeforeCall(bool needsDefaultProcess, Func<HostedProcess, bool>? isFree)
    {
        Begin();
        quietRounds = 0;
        while (true)
        {
            var process = needsDefaultProcess ? simulation.DefaultProcess : null;
            var isOpen =
                !needsDefaultProcess || (process is not null && (!isShown || device.Inspector.IsVisible(package)));
            var isReady = isOpen && (isFree is null || isFree(process!));
            var launches =
                !isOpen
                && !device.Processes.Any(process => process.Name == defaultProcess && process.IsUnnoticed)
                && (simulation.FindAlive(defaultProcess) is null || (isShown && !device.Inspector.IsVisible(package)));
            if (!isReady && !launches)
            {
                testWaitsToAct = true;
                MoveOn();
            }
            else if (!TakeOne(mayStop: testWaitsToAct = true))
            {
                testWaitsToAct = false;
                if (isReady)
                    return;
                Relaunch();
            }
        }
    }

    /// <summary>Takes a step, or if a main thread waits and nothing else can run, lets time pass.</summary>
    private void MoveOn()
    {
        if (!IsQuiet || simulation.Threads.BlockedMain is null)
            TakeOne(mayStop: false);
        else if (!Tick())
            throw simulation.End(simulation.Judge.AtRest() ?? Unending("the main thread waits for ever"));
    }

    private void Begin()
    {
        if (simulation.IsInStep)
            throw new InvalidOperationException(
                "Only the test may move the device on, not a callback or a binder call."
            );
        simulation.Guard.Admits(fromTest: HostedProcess.Current is null);
        simulation.Guard.ThrowIfStrayed();
        if (simulation.Ending is { } ending)
            throw ending;
        testWaitsToAct = false;
        simulation.Threads.BlockWaitingMains();
        simulation.TakeRequested();
        if (schedule is null)
            turns = 0;
    }

    private void Relaunch()
    {
        simulation.Take(Launch);
        if (!isShown)
            simulation.Take(new(Op.Hide) { Package = package });
        if (simulation.FindAlive(defaultProcess) is not null)
            return;

        // A process that died before it attached sends no notice, and holds its place until its start times out.
        GoQuiet();
        if (simulation.FindAlive(defaultProcess) is null && device.NextTimer is not null)
            AdvanceTowards(long.MaxValue);
    }

    private void GoQuiet()
    {
        while (TakeOne(mayStop: IsQuiet)) { }
    }

    /// <summary>Returns whether it was a timer of the app that the clock has reached.</summary>
    private bool AdvanceTowards(long end)
    {
        // A restart delay that quadruples for ever soon outgrows any clock.
        if (device.Time > long.MaxValue / 1024)
            throw Unending("the device still has timers after millions of years");
        var due = simulation.Timers.NextDue;
        var step = device.AdvanceWithin(Math.Min(end, due ?? end) - device.Time);
        var isApps = device.Time + step.Ms == due;
        if (isApps && simulation.App.IsRewritten)
            quietRounds++;
        simulation.Take(step);
        return isApps;
    }

    /// <summary>
    /// Takes a run, a notice, a turn of a thread or a kill, or else, if it may, stops. Stopping is the first option.
    /// Replay tokens depend on this order.
    /// </summary>
    private bool TakeOne(bool mayStop)
    {
        if (++turns > options.MaxSteps)
            throw Unending(
                $"a run has not ended within the bound of {options.MaxSteps} steps; raise TestOptions.MaxSteps "
                    + "if it ever will"
            );
        var stops = mayStop ? 1 : 0;
        FindMoves(stops);
        var free = stops + moves.Count + threads.Count;
        var all = free + kills.Count;
        var choice = (IsCoasting ? 0 : schedule?.Choose(all, killsAreCostly ? Math.Max(free, 1) : all) ?? 0) - stops;
        if (choice < 0)
            return false;
        if (choice + stops >= all)
            throw simulation.End(
                schedule?.Diverged("an option is gone") ?? Unending("the app's default process cannot be started")
            );
        if (choice < moves.Count)
            simulation.Take(moves[choice]);
        else if (choice + stops < free)
            simulation.GiveTurn(threads[choice - moves.Count]);
        else
            Kill(kills[choice + stops - free]);
        return true;
    }

    private void FindMoves(int stops)
    {
        moves.Clear();
        threads.Clear();
        kills.Clear();
        device.AddEnabled(moves);
        simulation.Threads.AddReady(threads);
        foreach (var process in device.Processes)
        {
            if (killsLeft > 0 && process.Thread.Alive && MayKill(process))
                kills.Add(new(Op.Kill) { Pid = process.Pid });
        }

        // To go on with the thread that was just preempted would repeat the run that did not preempt it.
        var others = stops + moves.Count + threads.Count + (killsAreCostly ? 0 : kills.Count) - 1;
        if (simulation.Threads.Preempted is not { } preempted || others == 0)
            return;
        if (preempted.IsMain)
            moves.RemoveAll(move => move.Pid == preempted.Process.Record.Pid);
        else
            threads.Remove(preempted);
    }

    private void Kill(Step kill)
    {
        killsLeft--;
        simulation.Take(kill);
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
