namespace ServiceLaunch.Model;

/// <summary>The states of <see cref="ProcessMachine"/>.</summary>
internal enum ProcessState : byte
{
    /// <summary>Forked, and not yet heard from.</summary>
    Starting,

    /// <summary>The system can reach it, but it has no Application yet.</summary>
    Attached,
    Ready,

    /// <summary>Dead, though the system still has its record.</summary>
    Dead,
    Gone,
}
