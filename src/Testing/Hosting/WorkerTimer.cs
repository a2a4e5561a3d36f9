namespace ServiceLaunch.Library;

/// <summary>A timer that does not wait for the main thread. Its tick may only hand work to a thread.</summary>
internal sealed class WorkerTimer(HostedProcess process, Action tick) : SimulatedTimer(tick)
{
    private AppTimers.Entry? entry;

    protected override void Set(long delay)
    {
        if (delay > 0)
            entry = process.Simulation.Timers.Set(process, delay, Fire);
        else
            Fire();
    }

    protected override void Cancel() => process.Simulation.Timers.Cancel(entry);
}
