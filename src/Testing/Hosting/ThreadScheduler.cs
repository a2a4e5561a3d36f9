namespace ServiceLaunch.Library;

/// <summary>The app's threads in one run: which can go on, and whether the running one is preempted.</summary>
internal sealed class ThreadScheduler(Simulation simulation, SearchMemory memory, Schedule? schedule)
{
    private readonly List<SimulatedThread> workers = [];
    private readonly List<SimulatedThread> pausedMains = [];
    private int lastId = SimulatedThread.MainId;

    /// <summary>Once the run is over, each thread that is resumed unwinds.</summary>
    public bool IsOver { get; set; }

    /// <summary>The run must be made again, because a callback has to pause that had no coroutine.</summary>
    public bool StartsOver { get; private set; }

    /// <summary>The thread that was preempted in the last step. Something else goes next.</summary>
    public SimulatedThread? Preempted { get; set; }

    /// <summary>The thread that paused in the current step.</summary>
    public SimulatedThread? LastPaused { get; set; }

    public bool HasReady => workers.Count > 0 && workers.Exists(CanRun);

    /// <summary>A main thread of a live process that waits for something.</summary>
    public SimulatedThread? BlockedMain => pausedMains.Find(main => main.Process.IsAlive && main.IsPaused);

    public SimulatedThread Start(HostedProcess process, string name, Action work)
    {
        var thread = new SimulatedThread(process, lastId + 1, name) { Work = work };
        if (simulation.Guard.Admits(fromTest: false) && !IsOver)
        {
            lastId++;
            workers.Add(thread);
        }

        return thread;
    }

    public void AddReady(List<SimulatedThread> ready)
    {
        workers.RemoveAll(thread => thread.HasEnded);
        foreach (var thread in workers)
        {
            if (CanRun(thread))
                ready.Add(thread);
        }
    }

    /// <summary>
    /// Tells the runtime which main threads wait, so that their timeouts run on and their queues do not.
    /// </summary>
    public void BlockWaitingMains()
    {
        foreach (var main in pausedMains)
        {
            if (main.Process.IsAlive)
                main.Process.Record.Thread.Blocked = main.IsPaused && !main.IsReady;
        }

        pausedMains.RemoveAll(main => !main.IsPaused);
    }

    public void NotePause(SimulatedThread thread)
    {
        LastPaused = thread;
        if (!thread.IsMain)
            return;
        thread.Process.Record.Thread.Blocked = true;
        if (!pausedMains.Contains(thread))
            pausedMains.Add(thread);
    }

    /// <summary>
    /// Whether preempting a thread could lead anywhere. A main thread gives way only to the threads of its own process.
    /// </summary>
    public bool HasRival(SimulatedThread running, bool isCall)
    {
        if (schedule is null || simulation.StepScheduler.IsCoasting)
            return false;
        foreach (var other in workers)
        {
            if (other != running && (other.Process == running.Process || !running.IsMain) && CanRun(other))
                return true;
        }

        return !running.IsMain
            && (
                simulation.StepScheduler.CanInterrupt(isCall)
                || pausedMains.Exists(main => main.IsPaused && CanRun(main))
            );
    }

    public bool Preempts(SimulatedThread running)
    {
        if (schedule!.Choose(2, free: 1) == 0)
            return false;
        Preempted = running;
        return true;
    }

    /// <summary>
    /// A coroutine costs more than most callbacks, and few ever pause. So a search gives one only to the kinds that it
    /// has seen pause.
    /// </summary>
    public bool NeedsCoroutine(EventKind? callback) =>
        simulation.App.IsRewritten && (schedule is null || memory.PausingCallbacks.Contains(callback));

    public RunAbortedException StartOverWithCoroutine(EventKind? callback)
    {
        memory.PausingCallbacks.Add(callback);
        StartsOver = true;
        return simulation.Abandon("the run starts over");
    }

    /// <summary>A constructor cannot pause, so what it waits for must happen within its step.</summary>
    public bool RunOthersUntil(HostedProcess process, string call, Func<bool> condition)
    {
        while (!condition())
        {
            var other = workers.Find(thread => thread.Process == process && CanRun(thread))
                ?? throw simulation.Abandon(
                    $"{call} has to wait, "
                        + "which is not modelled in a service's constructor or a binder call from the test"
                );
            if (other.Resume() is { } thrown)
                System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(thrown);
            ThrowIfOver();
        }

        return true;
    }

    public void ThrowIfOver()
    {
        if (IsOver)
            throw new RunAbortedException();
    }

    /// <summary>Unwinds each thread that has paused, to free its coroutine.</summary>
    public void End()
    {
        IsOver = true;
        foreach (var thread in workers.Concat(pausedMains).Where(thread => thread.IsPaused).ToList())
            thread.Resume();
    }

    private static bool CanRun(SimulatedThread thread) =>
        !thread.HasEnded && (thread.IsPaused || thread.Work is not null) && thread.Process.IsAlive && thread.IsReady;
}
