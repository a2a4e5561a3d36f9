using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>The main thread of a simulated process. There are no other loopers.</summary>
public sealed class Looper
{
    private readonly ContextLink? link;

    internal Looper(ContextLink? link) => this.link = link;

    /// <summary>The main thread of the process whose code is running.</summary>
    public static Looper MainLooper => new(HostedProcess.Current?.Link);

    /// <summary>
    /// An object that the test made, such as a connection, learns its process only when its code runs there.
    /// </summary>
    internal HostedProcess? Process =>
        link is null ? HostedProcess.Running : link.Process ?? link.Simulation.DefaultProcess;
}
