namespace ServiceLaunch.StandIn;

/// <summary>The thread pool of a process: each task gets a simulated thread.</summary>
internal sealed class ProcessScheduler(HostedProcess process) : TaskScheduler
{
    public static ProcessScheduler Of(HostedProcess process) =>
        process.Locals.Find<ProcessScheduler>() ?? process.Locals.Set(new ProcessScheduler(process));

    protected override void QueueTask(Task task) =>
        process.Simulation.Threads.Start(process, "task", () => TryExecuteTask(task));

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) =>
        !taskWasPreviouslyQueued
        && SimulatedThread.Current is not null
        && HostedProcess.Current == process
        && !process.Simulation.Threads.IsOver
        && TryExecuteTask(task);

    protected override IEnumerable<Task> GetScheduledTasks() => [];
}
