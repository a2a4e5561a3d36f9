namespace ServiceLaunch.Runtime;

/// <summary>The code of the apps: scripts, or a user's own classes.</summary>
internal interface IAppCode
{
    /// <summary>Constructs the Service object. Returns what that throws.</summary>
    Thrown? Instantiate(ProcessRecord process, ServiceInstance instance);

    /// <summary>
    /// Runs a callback and sets its results. Returns what escapes from it. If it leaves the main thread blocked, it is
    /// called again once that is over.
    /// </summary>
    Thrown? Invoke(ProcessRecord process, Invocation invocation);

    /// <summary>Runs what the code posted as <see cref="Message.Work"/>.</summary>
    Thrown? RunPosted(ProcessRecord process, object work);
}
