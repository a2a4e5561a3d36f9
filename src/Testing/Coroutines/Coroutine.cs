using System.Collections.Concurrent;
using System.Diagnostics;

namespace ServiceLaunch.Library;

/// <summary>
/// Code that can pause in the middle. It has a real thread to keep its stack on, but runs only while the thread that
/// resumed it waits, so the two never overlap. The threads are pooled across all tests.
/// </summary>
internal sealed class Coroutine
{
    /// <summary>Code that has not paused by then waits on something real, and would hang the test.</summary>
    public static readonly TimeSpan Watchdog = TimeSpan.FromSeconds(60);

    private static readonly ConcurrentBag<Coroutine> Idle = [];

    private readonly Signal resumed = new();
    private readonly Signal paused = new();
    private Action? code;

    private Coroutine() => new Thread(Serve) { IsBackground = true, Name = "ServiceLaunch app thread" }.UnsafeStart();

    /// <summary>How a turn of a coroutine ended.</summary>
    public enum Turn
    {
        Paused,
        Ended,
        Stuck,
    }

    /// <summary>Nothing runs before <see cref="Resume"/>. The code must not throw.</summary>
    public static Coroutine Of(Action code)
    {
        var coroutine = Idle.TryTake(out var idle) ? idle : new();
        coroutine.code = code;
        return coroutine;
    }

    /// <summary>Runs the code until it pauses or ends. Only after a pause may it be resumed again.</summary>
    public Turn Resume()
    {
        resumed.Set();
        while (!paused.Wait(Watchdog))
        {
            if (!Debugger.IsAttached)
                return Turn.Stuck;
        }

        if (code is not null)
            return Turn.Paused;
        Idle.Add(this);
        return Turn.Ended;
    }

    /// <summary>Called by the code itself. It returns at the next <see cref="Resume"/>.</summary>
    public void Pause()
    {
        paused.Set();
        resumed.Wait(Timeout.InfiniteTimeSpan);
    }

    private void Serve()
    {
        resumed.Wait(Timeout.InfiniteTimeSpan);
        while (true)
        {
            code!();
            code = null;
            Pause();
        }
    }

    /// <summary>
    /// Unlike SemaphoreSlim it never spins, which would only burn the core that the other side needs.
    /// </summary>
    private sealed class Signal
    {
        private bool isSet;

        public void Set()
        {
            lock (this)
            {
                isSet = true;
                Monitor.Pulse(this);
            }
        }

        public bool Wait(TimeSpan timeout)
        {
            lock (this)
            {
                if (!isSet && !Monitor.Wait(this, timeout))
                    return false;
                isSet = false;
                return true;
            }
        }
    }
}
