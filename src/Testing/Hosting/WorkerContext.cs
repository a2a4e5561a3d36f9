namespace ServiceLaunch.Library;

/// <summary>
/// The synchronization context off the main thread. A device has none there, and resumes an await on the thread pool;
/// this one resumes it on a new simulated thread.
/// </summary>
internal sealed class WorkerContext(HostedProcess process) : SynchronizationContext
{
    public static WorkerContext Of(HostedProcess process) =>
        process.Locals.Find<WorkerContext>() ?? process.Locals.Set(new WorkerContext(process));

    public override void Post(SendOrPostCallback d, object? state) =>
        process.Simulation.Threads.Start(process, "after an await", () => d(state));

    public override SynchronizationContext CreateCopy() => this;
}
