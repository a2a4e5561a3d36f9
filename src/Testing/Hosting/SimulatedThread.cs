namespace ServiceLaunch.Library;

/// <summary>
/// A thread of the app, main or not. It runs only within a step, until it ends, waits or is preempted.
/// </summary>
internal sealed class SimulatedThread(HostedProcess process, int id, string name)
{
    public const int MainId = 1;

    /// <summary>In one turn, a loop is preempted in its first rounds only.</summary>
    private const int PreemptionsAtOnePlace = 2;

    [ThreadStatic]
    private static SimulatedThread? current;

    private Dictionary<string, int>? visits;
    private Coroutine? coroutine;
    private Func<bool>? waitsFor;
    private Exception? thrown;
    private EventKind? callback;
    private bool mayPause = true;

    /// <summary>The thread whose code is running. Null in the test, and on a real thread.</summary>
    public static SimulatedThread? Current => current;

    public HostedProcess Process => process;

    public int Id => id;

    public string Name => name;

    public bool IsMain => id == MainId;

    /// <summary>What a thread other than the main one has yet to begin.</summary>
    public Action? Work { get; set; }

    /// <summary>Why it has stopped in the middle of its work, such as "waits in Thread.Sleep".</summary>
    public string? Pause { get; private set; }

    public bool IsPaused => Pause is not null;

    public bool HasEnded { get; private set; }

    public bool IsReady => Interruption is not null || (waitsFor?.Invoke() ?? true);

    /// <summary>What its current or next wait throws.</summary>
    public Exception? Interruption { get; set; }

    /// <summary>While it is in any, such as a static constructor, it is not preempted.</summary>
    public int AtomicSections { get; set; }

    /// <summary>How often the code has jumped back in this turn.</summary>
    public int Loops { get; set; }

    public Locals Locals => field ??= new();

    private ThreadScheduler Threads => process.Simulation.Threads;

    /// <summary>Holds back a thread that has not begun.</summary>
    public void BeginsWhen(Func<bool> condition) => waitsFor = condition;

    /// <summary>Runs a callback, or with none posted work, on the main thread. Returns what escapes from it.</summary>
    public Exception? Run(EventKind? callback, Action work)
    {
        this.callback = callback;
        return Threads.NeedsCoroutine(callback) ? Begin(work) : RunInline(work);
    }

    /// <summary>Runs a constructor, which the runtime cannot come back to.</summary>
    public Exception? RunWithoutPause(Action work)
    {
        mayPause = false;
        var escaped = RunInline(work);
        mayPause = true;
        return escaped;
    }

    /// <summary>Gives the thread a turn. Returns what escapes from its work.</summary>
    public Exception? Resume()
    {
        if (Work is { } work)
        {
            Work = null;
            return Begin(work);
        }

        BeginTurn();
        var turn = coroutine!.Resume();
        if (turn == Coroutine.Turn.Paused)
            return null;
        (coroutine, HasEnded) = (null, !IsMain);
        if (turn == Coroutine.Turn.Stuck)
            process.Simulation.Abandon(
                $"the thread '{name}' has been busy for {Coroutine.Watchdog.TotalSeconds} s of real time, "
                    + "in code that is not simulated"
            );
        return thrown;
    }

    /// <summary>Called where another thread could come between. The schedule says whether one does.</summary>
    /// <param name="place">What the thread is about to do.</param>
    /// <param name="isCall">Whether that has an effect outside the process.</param>
    public void MayBePreempted(string place, bool isCall = false)
    {
        Threads.ThrowIfOver();
        if (!mayPause || AtomicSections > 0 || !Threads.HasRival(this, isCall))
            return;
        visits ??= [];
        var count = visits[place] = visits.GetValueOrDefault(place) + 1;
        if (count <= PreemptionsAtOnePlace && Threads.Preempts(this))
            Suspend($"preempted before {place}", null);
    }

    /// <summary>
    /// Waits until a condition holds, or so much simulated time has passed. Returns whether it holds.
    /// </summary>
    /// <param name="call">The call that waits.</param>
    /// <param name="condition">It is asked between steps, and must change nothing.</param>
    /// <param name="timeoutMs">Negative means no limit.</param>
    public bool Wait(string call, Func<bool> condition, long timeoutMs = Timeout.Infinite)
    {
        Threads.ThrowIfOver();
        if (timeoutMs == 0 || condition())
            return condition();
        if (!mayPause)
            return Threads.RunOthersUntil(process, call, condition);
        var isLate = false;
        var timers = process.Simulation.Timers;
        var timer = timeoutMs < 0 ? null : timers.Set(process, timeoutMs, () => isLate = true);
        Suspend($"waits in {call}", () => isLate || condition());
        timers.Cancel(timer);
        if (Interruption is not { } interruption)
            return condition();
        Interruption = null;
        throw interruption;
    }

    private Exception? Begin(Action work)
    {
        var context = ExecutionContext.Capture();
        coroutine = Coroutine.Of(() =>
        {
            if (context is null)
                thrown = Execute(work);
            else
                ExecutionContext.Run(context, _ => thrown = Execute(work), null);
        });
        thrown = null;
        return Resume();
    }

    private Exception? RunInline(Action work)
    {
        BeginTurn();
        return Execute(work);
    }

    private void BeginTurn()
    {
        (Pause, waitsFor, Loops) = (null, null, 0);
        visits?.Clear();
    }

    private Exception? Execute(Action work)
    {
        // Code that is not rewritten has no threads of its own to be told apart.
        var outer = current;
        current = process.Simulation.App.IsRewritten ? this : null;
        try
        {
            return process.Enter<Exception?>(
                () =>
                {
                    work();
                    return null;
                },
                IsMain ? null : WorkerContext.Of(process)
            );
        }
        catch (Exception e)
        {
            return Threads.IsOver ? null : e;
        }
        finally
        {
            current = outer;
        }
    }

    private void Suspend(string why, Func<bool>? until)
    {
        if (coroutine is null)
            throw Threads.StartOverWithCoroutine(callback);
        (Pause, waitsFor) = (why, until);
        Threads.NotePause(this);
        coroutine.Pause();
        Threads.ThrowIfOver();
    }
}
