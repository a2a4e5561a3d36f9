namespace ServiceLaunch.StandIn;

/// <summary>The process and the thread whose code is running, for the stand-in's own use.</summary>
internal static class Running
{
    public static HostedProcess Process => HostedProcess.Running;

    public static Simulation Simulation => Process.Simulation;

    /// <summary>The device whose code is running, or else the one that the test on this thread has made last.</summary>
    public static Simulation? AnySimulation => HostedProcess.Current?.Simulation ?? Simulation.OfTestThread;

    public static SimulatedThread Thread =>
        SimulatedThread.Current
        ?? throw new InvalidOperationException(
            "This works only on a thread of a simulated process. In the test itself, use TestDevice.OnMainThread."
        );

    /// <summary>Milliseconds since the boot.</summary>
    public static long Now => Simulation.Device.Time;

    public static SimulatedTime Time =>
        Process.Locals.Find<SimulatedTime>() ?? Process.Locals.Set(new SimulatedTime(Process, onMainThread: false));

    /// <summary>Makes the run inconclusive. The result is for the caller to throw.</summary>
    public static Exception NotModelled(string what, string advice = "")
    {
        var why = $"the app uses {what}, which is not modelled{advice}";
        return HostedProcess.Current is { } process
            ? process.Simulation.Abandon(why)
            : Simulation.OfTestThread?.End(new InconclusiveException($"Inconclusive: {why}."))
                ?? new InconclusiveException($"Inconclusive: {why}.");
    }

    /// <summary>
    /// Another thread may come first, and then this one waits until the condition holds or the time is up.
    /// </summary>
    public static bool Wait(
        string call,
        Func<bool> condition,
        long timeoutMs = Timeout.Infinite,
        CancellationToken token = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(timeoutMs, Timeout.Infinite);
        Thread.MayBePreempted(call);
        Thread.Wait(call, () => condition() || token.IsCancellationRequested, timeoutMs);
        token.ThrowIfCancellationRequested();
        return condition();
    }

    /// <summary>A sleep of no time lasts a millisecond, so that a loop that yields lets the others run.</summary>
    public static void Sleep(string call, long ms) => Thread.Wait(call, () => false, ms == 0 ? 1 : ms);

    /// <summary>Starts a thread that inherits the async-local values of this one.</summary>
    public static SimulatedThread Start(string name, Action work)
    {
        var context = ExecutionContext.Capture();
        return Simulation.Threads.Start(
            Process,
            name,
            context is null ? work : () => ExecutionContext.Run(context, _ => work(), null)
        );
    }

    /// <summary>Ends the running process at once. It never returns.</summary>
    public static void Die(string call)
    {
        Simulation.Request(new(Op.Kill) { Pid = Process.Record.Pid });
        Thread.Wait(call, () => false);
    }

    public static long Ms(this TimeSpan time) => (long)time.TotalMilliseconds;
}
