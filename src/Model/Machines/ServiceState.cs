namespace ServiceLaunch.Model;

/// <summary>The states of <see cref="ServiceMachine"/>.</summary>
internal enum ServiceState : byte
{
    /// <summary>It has a record, but no host and none on the way.</summary>
    Idle,

    /// <summary>A background start waits for a free slot.</summary>
    Delayed,

    /// <summary>In mPendingServices, until its process attaches.</summary>
    Pending,

    /// <summary>In mRestartingServices, until its delay is over.</summary>
    Restarting,

    /// <summary>CREATE_SERVICE has been sent.</summary>
    Creating,
    Running,

    /// <summary>Brought down while CREATE_SERVICE is still queued.</summary>
    Cancelled,

    /// <summary>Brought down; onDestroy is to come.</summary>
    Destroying,
    Destroyed,
}
