using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// Posts work to a main thread. Each piece is one step, so other steps and kills can come between two pieces.
/// </summary>
public class Handler(Looper looper)
{
    /// <summary>A handler for the main thread of the process whose code is running.</summary>
    public Handler()
        : this(Looper.MainLooper) { }

    /// <summary>The thread that it posts to.</summary>
    public Looper Looper { get; } = looper;

    /// <summary>Queues work behind what is already waiting. Returns false if the process is dead.</summary>
    public bool Post(Action action) => PostDelayed(action, 0);

    /// <summary>Queues work once so much simulated time has passed. Returns false if the process is dead.</summary>
    public bool PostDelayed(Action action, long delayMillis)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Looper.Process is { } process && process.Simulation.Posts.Add(new(process, action, this), delayMillis);
    }

    /// <summary>Takes back each post of this action through this handler that has not run yet.</summary>
    public void RemoveCallbacks(Action action) => Remove(work => work.Action == action);

    /// <summary>
    /// With null, takes back all that was posted through this handler and has not run yet. No post has any other token.
    /// </summary>
    public void RemoveCallbacksAndMessages(object? token) => Remove(_ => token is null);

    private void Remove(Func<PostedWork, bool> matches)
    {
        if (Looper.Process is { } process)
            process.Simulation.Posts.Remove(process, work => work.Sender == this && matches(work));
    }
}
