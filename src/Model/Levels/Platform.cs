namespace ServiceLaunch.Model;

/// <summary>One API level, as the differences that it makes. Nothing else compares levels.</summary>
internal sealed record Platform
{
    private static readonly Platform Marshmallow = new();

    private static readonly Platform Nougat = Marshmallow with
    {
        Api = 25,
        AttachStopsUnneededService = true,
        UnbindWithdrawsPending = PendingWithdrawal.OnAnyUnbind,
        RestartSkipsUnneededService = true,
        DeathChecksCurrentBinder = true,
        RemovalIgnoresUnfiledProcess = true,
    };

    private static readonly Platform Pie = Nougat with
    {
        Api = 28,
        ForegroundDeadline = 10_000,
        StopsIdleServices = true,
        StopsNewIdleUid = true,
        ChecksForegroundPermission = true,
        ReportsBindingDied = true,
        NullBindingFollowsBindingDied = true,
        StartingProcessCountsAsCached = true,
        RestartResetsBackoff = false,
        GivesUpAtCrashCount = 16,
        RepeatedCrashDelay = 30 * 60_000,
        CrashCountLapsesAfter = 60_000,
        QuickCrashMayRestart = true,
        CreationUpdatesForegroundFlag = true,
        TaskRemovalTakesStartId = false,
        AnrSkipsKilledProcess = true,
        CleanUpOfReplacedProcess = ReplacedProcessCleanUp.ReleasesSuccessorUid,
        SendsStartsTogether = true,
    };

    private static readonly Platform UpsideDownCake = Pie with
    {
        Api = 34,
        NullBindingFollowsBindingDied = false,
        IsolatedProcessNamedAfterClass = true,
        BackgroundStartException = "BackgroundServiceStartNotAllowedException",
        MissedDeadlineException = "ForegroundServiceDidNotStartInTimeException",
        ForegroundDeadline = 30_000,
        ForegroundAnrDelay = 10_000,
        RestartCancelsForegroundDeadline = true,
        RestrictsForegroundStarts = true,
        HasForegroundTypes = true,
        DemotesUnlistedForegroundApps = true,
        StopsNewIdleUid = false,
        HasQuickCrashes = false,
        CrashCountLapsesAfter = 120_000,
        ForceStopAllowsRestarts = false,
        ForceStopMarksSurvivingHost = false,
        SchedulesRestartBeforeStopping = false,
        CancelledStartStopsBoundService = false,
        SortsRestarts = true,
        AttachReschedulesRestarts = true,
        FillsBackgroundSlotAtOnce = false,
        UnbindWithdrawsPending = PendingWithdrawal.OnLastUnbind,
        BringDownStopsAtDeadHost = true,
        CallbackTimeoutSkipsKilledProcess = true,
        CleanUpOfReplacedProcess = ReplacedProcessCleanUp.LeavesSuccessor,
        MaxConnectionsPerProcess = 3000,
    };

    public static readonly IReadOnlyList<Platform> All = [Marshmallow, Nougat, Pie, UpsideDownCake];

    public static readonly IReadOnlyList<int> Levels = [.. All.Select(platform => platform.Api)];

    public int Api { get; private init; } = 23;

    // Starting and stopping.
    public bool AttachStopsUnneededService { get; private init; }

    public bool SendsStartsTogether { get; private init; }

    public bool TaskRemovalTakesStartId { get; private init; } = true;

    public bool BringDownStopsAtDeadHost { get; private init; }

    // Binding.
    public PendingWithdrawal UnbindWithdrawsPending { get; private init; }

    public bool DeathChecksCurrentBinder { get; private init; }

    /// <summary>Whether a connection has onBindingDied and onNullBinding.</summary>
    public bool ReportsBindingDied { get; private init; }

    public bool NullBindingFollowsBindingDied { get; private init; }

    public int MaxConnectionsPerProcess { get; private init; } = int.MaxValue;

    // Restarting.
    public bool RestartSkipsUnneededService { get; private init; }

    public bool RestartResetsBackoff { get; private init; } = true;

    public bool SchedulesRestartBeforeStopping { get; private init; } = true;

    public bool CancelledStartStopsBoundService { get; private init; } = true;

    public bool SortsRestarts { get; private init; }

    public bool AttachReschedulesRestarts { get; private init; }

    // Crashes and ANRs.
    public int GivesUpAtCrashCount { get; private init; } = 2;

    /// <summary>
    /// The restart delay for each crash after the first, or null if crashes back off like other deaths.
    /// </summary>
    public long? RepeatedCrashDelay { get; private init; }

    /// <summary>
    /// How long a service must run for its next crash to count as the first, or null if crashes never lapse.
    /// </summary>
    public long? CrashCountLapsesAfter { get; private init; }

    public bool HasQuickCrashes { get; private init; } = true;

    /// <summary>Whether a quick crash is counted, and spares important services.</summary>
    public bool QuickCrashMayRestart { get; private init; }

    public bool AnrSkipsKilledProcess { get; private init; }

    public bool CallbackTimeoutSkipsKilledProcess { get; private init; }

    // Processes.
    public bool IsolatedProcessNamedAfterClass { get; private init; }

    public bool RemovalIgnoresUnfiledProcess { get; private init; }

    public ReplacedProcessCleanUp CleanUpOfReplacedProcess { get; private init; }

    public bool ForceStopAllowsRestarts { get; private init; } = true;

    public bool ForceStopMarksSurvivingHost { get; private init; } = true;

    // The background.
    public bool StartingProcessCountsAsCached { get; private init; }

    public bool FillsBackgroundSlotAtOnce { get; private init; } = true;

    /// <summary>Whether an idle uid loses its started services and is refused new ones.</summary>
    public bool StopsIdleServices { get; private init; }

    public bool StopsNewIdleUid { get; private init; }

    public string BackgroundStartException { get; private init; } = "IllegalStateException";

    // The foreground.
    public bool HasStartForegroundService => ForegroundDeadline > 0;

    /// <summary>The time allowed for startForeground, which is also how long the uid is allowlisted.</summary>
    public long ForegroundDeadline { get; private init; }

    public long ForegroundAnrDelay { get; private init; }

    public string MissedDeadlineException { get; private init; } = "RemoteServiceException";

    public bool RestartCancelsForegroundDeadline { get; private init; }

    public bool ChecksForegroundPermission { get; private init; }

    public bool CreationUpdatesForegroundFlag { get; private init; }

    public bool RestrictsForegroundStarts { get; private init; }

    /// <summary>Whether types are checked, and short services time out.</summary>
    public bool HasForegroundTypes { get; private init; }

    public bool DemotesUnlistedForegroundApps { get; private init; }

    public static Platform Of(int api) => All.First(platform => platform.Api == api);

    /// <summary>Whether an app at this level has the op.</summary>
    public bool Has(Op op) => op != Op.StartForegroundService || HasStartForegroundService;

    /// <summary>Whether the event can happen at this level.</summary>
    public bool Has(EventKind kind) =>
        kind switch
        {
            EventKind.OnBindingDied or EventKind.OnNullBinding => ReportsBindingDied,
            EventKind.OnTimeout => HasForegroundTypes,
            _ => true,
        };

    public Name ProcessOf(ServiceInfo service) =>
        service.Isolated && IsolatedProcessNamedAfterClass ? $"{service.Process}:{service.ClassName}" : service.Process;
}
