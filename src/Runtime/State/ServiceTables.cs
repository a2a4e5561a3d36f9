namespace ServiceLaunch.Runtime;

/// <summary>The lists in which the system keeps its service records.</summary>
internal sealed class ServiceTables
{
    /// <summary>The most that memory pressure adds to a restart.</summary>
    public const long LongestMemoryDelay = 30_000;

    /// <summary>mServicesByName.</summary>
    public RecordList<ServiceRecord> Services { get; } = new();

    /// <summary>mPendingServices: waiting for a process to attach.</summary>
    public RecordList<ServiceRecord> Pending { get; } = new();

    /// <summary>mRestartingServices: waiting for a restart delay to end.</summary>
    public RecordList<ServiceRecord> Restarting { get; } = new();

    /// <summary>mDestroyingServices: waiting for onDestroy to finish.</summary>
    public RecordList<ServiceRecord> Destroying { get; } = new();

    /// <summary>mDelayedStartList: waiting for a background slot.</summary>
    public RecordList<ServiceRecord> Delayed { get; } = new();

    /// <summary>mStartingBackground: holding a background slot.</summary>
    public RecordList<ServiceRecord> StartingBackground { get; } = new();

    /// <summary>mTimeLimitedFgsInfo.</summary>
    public RecordList<TimeBudget> TimeBudgets { get; } = new();

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.List(Services);
        codec.List(Pending);
        codec.List(Restarting);
        codec.List(Destroying);
        codec.RareLists(Delayed, StartingBackground, TimeBudgets);

        // These times are read only while a record is in the list.
        foreach (var service in StartingBackground)
            codec.Moment(ref service.BackgroundStartEnd);
        foreach (var service in Restarting)
        {
            codec.Moment(ref service.NextRestart);
            codec.Moment(ref service.EarliestRestart);
            codec.Past(ref service.RestartScheduledAt, LongestMemoryDelay);
        }
    }
}
