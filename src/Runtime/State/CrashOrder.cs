namespace ServiceLaunch.Runtime;

/// <summary>Why the system tells a process to crash.</summary>
internal enum CrashOrder : byte
{
    MissedDeadline,
    TimeLimit,
    MissingChannel,
    BadLayout,
}
