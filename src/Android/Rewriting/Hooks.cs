using System.ComponentModel;
using System.Reflection;

namespace ServiceLaunch.StandIn;

/// <summary>What the rewriter puts into the app's code. Outside a simulated process each does nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Hooks
{
    private const int BusyLoops = 100_000;
    private const int BusyLoopsAgain = 2_000;
    private const int BusyLoopsOnMainThread = 50_000_000;

    [ThreadStatic]
    private static bool leavesContext;

    [ThreadStatic]
    private static SynchronizationContext? contextBeforeAwait;

    /// <summary>Whether a call is to be replaced.</summary>
    public static bool InProcess()
    {
        if (SimulatedThread.Current is not { } thread)
            return NoteIfStrayed();
        thread.Process.Simulation.Threads.ThrowIfOver();
        return true;
    }

    /// <summary>Before a use of something that threads may share.</summary>
    public static void Touch(string place)
    {
        if (SimulatedThread.Current is { } thread)
            thread.MayBePreempted(place);
        else
            NoteIfStrayed();
    }

    /// <summary>Before a call that would get away from the search.</summary>
    public static void NotModelled(string call)
    {
        if (!InProcess())
            return;
        var isTimer = call.StartsWith("new PeriodicTimer", StringComparison.Ordinal);
        throw Running.NotModelled(call, isTimer ? "; give it TimeProvider.System as its second argument" : "");
    }

    /// <summary>At the start of a catch block.</summary>
    public static void Catch() => SimulatedThread.Current?.Process.Simulation.Threads.ThrowIfOver();

    /// <summary>Before a jump back. Code takes no time here, so a loop that never waits would stop the clock.</summary>
    public static void Loop()
    {
        if (SimulatedThread.Current is not { } thread)
            return;
        var simulation = thread.Process.Simulation;
        simulation.Threads.ThrowIfOver();
        if (++thread.Loops < (thread.IsMain ? BusyLoopsOnMainThread : BusyLoops))
            return;
        if (thread.IsMain)
            throw simulation.Abandon($"the main thread has been round a loop {thread.Loops} times without returning");
        simulation.Assume(
            "busy-thread",
            $"The thread '{thread.Name}' loops without waiting, and is taken to need seconds for it."
        );
        Running.Sleep("a busy loop", 1000);
        thread.Loops = BusyLoops - BusyLoopsAgain;
    }

    /// <summary>
    /// The argument of ConfigureAwait. An await that left the context would resume on a real thread, so each keeps its
    /// context, and <see cref="BeforeAwait"/> swaps that for one off the main thread.
    /// </summary>
    public static bool Configure(bool continueOnCapturedContext)
    {
        leavesContext = !continueOnCapturedContext;
        return continueOnCapturedContext || InProcess();
    }

    public static ConfigureAwaitOptions ConfigureWithOptions(ConfigureAwaitOptions options) =>
        Configure(options.HasFlag(ConfigureAwaitOptions.ContinueOnCapturedContext))
            ? options | ConfigureAwaitOptions.ContinueOnCapturedContext
            : options;

    public static void BeforeAwait()
    {
        contextBeforeAwait = SynchronizationContext.Current;
        if (leavesContext && InProcess())
            SynchronizationContext.SetSynchronizationContext(WorkerContext.Of(Running.Process));
    }

    public static void AfterAwait()
    {
        if (SimulatedThread.Current is not null)
            SynchronizationContext.SetSynchronizationContext(contextBeforeAwait);
        contextBeforeAwait = null;
    }

    /// <summary>After a call that gave a task, into code that may not be rewritten.</summary>
    /// <param name="result">A Task or a ValueTask.</param>
    /// <param name="call">The method and the line.</param>
    /// <param name="mayBeApps">Whether the call can lead back into the app, as that of an interface can.</param>
    public static T Returned<T>(T result, string call, bool mayBeApps)
    {
        if (
            !InProcess()
            || (result as Task ?? Backing<T>.Field?.GetValue(result) as Task) is not { IsCompleted: false } task
        )
            return result;

        // The task of an async method is of a class whose last type argument is the method's state machine.
        var owner = task.GetType() is { IsNested: true, GenericTypeArguments: [_, var machine] }
            ? machine.Assembly
            : null;
        var isApps = owner is null
            ? mayBeApps
            : owner.IsDefined(typeof(RewrittenAttribute)) || owner == typeof(Hooks).Assembly;
        return isApps
            ? result
            : throw Running.NotModelled(
                call,
                ": it goes on in a library that is not rewritten. Put a fake in its place"
            );
    }

    public static TaskScheduler Scheduler() => ProcessScheduler.Of(Running.Process);

    public static CancellationToken NoCancellation() => default;

    public static TaskCreationOptions NoCreationOptions() => default;

    public static TaskContinuationOptions NoContinuationOptions() => default;

    /// <summary>
    /// The process flows into a real thread that a library starts, and so shows it up. Returns false.
    /// </summary>
    private static bool NoteIfStrayed()
    {
        if (HostedProcess.Current?.Simulation is { App.IsRewritten: true } simulation)
            simulation.Guard.Admits(fromTest: false);
        return false;
    }

    /// <summary>Where a ValueTask keeps its task.</summary>
    private static class Backing<T>
    {
        public static readonly FieldInfo? Field = typeof(T).GetField(
            "_obj",
            BindingFlags.Instance | BindingFlags.NonPublic
        );
    }
}
