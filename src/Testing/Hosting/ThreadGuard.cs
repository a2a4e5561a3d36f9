namespace ServiceLaunch.Library;

/// <summary>
/// Keeps real threads out of a simulation. Their calls are dropped and reported later, because an exception on such a
/// thread would be lost, or would end the test runner. One guard serves all runs of a search, since a call may come
/// after its run is over.
/// </summary>
/// <param name="followsTest">Whether the test may move to another thread, as an async test does.</param>
internal sealed class ThreadGuard(bool followsTest)
{
    private volatile int owner = Environment.CurrentManagedThreadId;
    private volatile bool strayed;
    private volatile bool inRewrittenApp;

    public bool Admits(bool fromTest)
    {
        if (SimulatedThread.Current?.Process.Simulation.Guard == this)
            return true;
        if (fromTest && followsTest)
            owner = Environment.CurrentManagedThreadId;
        if (owner == Environment.CurrentManagedThreadId)
            return true;
        inRewrittenApp = HostedProcess.Current?.Simulation.App.IsRewritten ?? false;
        strayed = true;
        return false;
    }

    public void ThrowIfStrayed()
    {
        if (strayed && inRewrittenApp)
        {
            throw new InconclusiveException(
                "Inconclusive: the app's code was called on a real thread, by a library that is not rewritten. "
                    + "Put a fake in its place, or name it in a ServiceLaunchRewrite item of the test project."
            );
        }

        if (strayed)
        {
            throw new NondeterminismException(
                "The code does not replay the same way: it used the device from a thread of its own, "
                    + "as Task.Run, Task.Delay and timers do. "
                    + "Give that work to a Handler, and give timers the injected TimeProvider."
            );
        }
    }
}
