namespace ServiceLaunch.Runtime;

/// <summary>
/// What the system knows of a process. No record is used for a second process, so it is also that process's identity.
/// </summary>
internal sealed class ProcessRecord() : Record(RecordKind.Process)
{
    /// <summary>For this long after it has left the top, a process may still start a foreground service.</summary>
    public const long GraceAfterTop = 5000;

    public int Pid;
    public Name? Name;

    /// <summary>The app that the process was started for.</summary>
    public InstalledApp App = null!;
    public bool Isolated;
    public ProcessState State;

    /// <summary>Set from attachApplication until the clean-up, whether or not the process is alive.</summary>
    public bool Attached;

    /// <summary>The system has killed it, or knows that it is dead.</summary>
    public bool Killed;

    /// <summary>It has crashed or had an ANR, so no further ANR is raised.</summary>
    public bool Failing;
    public bool Removed;

    /// <summary>The other apps in its package list, by index.</summary>
    public AppSet Guests;
    public UidRecord? UidRecord;

    public Importance Importance = Importance.NonExistent;
    public bool IsForegroundCaller;
    public bool MayStartForeground;
    public long LeftTopAt;
    public bool HostsForeground;

    /// <summary>The types of its foreground services as last noted, and whether one of them had none.</summary>
    public ForegroundTypes ForegroundTypes;
    public bool HostsUntypedForeground;

    /// <summary>It has attached, but has yet to report that its Application is made.</summary>
    public bool AwaitsFinish;

    public bool Receiving;
    public bool ReceivingForForeground;

    /// <summary>How many broadcasts let it count as in use just now.</summary>
    public int Tokens;

    /// <summary>Its task was swiped away, and it dies as soon as it is in the background.</summary>
    public bool WaitingToKill;

    /// <summary>Its app is restricted, and a client lets it have foreground services all the same.</summary>
    public bool ServesForeground;

    /// <summary>Like <see cref="LeftTopAt"/>, but kept for a day, and only where a time limit could read it.</summary>
    public long LastOnTop;

    public bool ExecutingForForeground;

    /// <summary>The process itself, which the system reaches only through binder.</summary>
    public AppProcess Thread { get; } = new();

    public RecordList<ServiceRecord> Services { get; } = new();

    /// <summary>The services with callbacks outstanding.</summary>
    public RecordList<ServiceRecord> Executing { get; } = new();

    /// <summary>The connections that it holds as a client.</summary>
    public RecordList<ConnectionRecord> Connections { get; } = new();

    /// <summary>Each isolated process has a uid to itself, but only its being no app's uid matters.</summary>
    public int Uid => Isolated ? AppInfo.IsolatedUid : App.Uid;

    public bool IsUnnoticed => Attached && !Thread.Alive;

    /// <summary>Whether services can be sent to it.</summary>
    public bool IsReady => Attached && !AwaitsFinish;

    /// <summary>Whether it is flagged for a foreground service that is not short.</summary>
    public bool HostsLastingForeground =>
        HostsForeground && (HostsUntypedForeground || ForegroundTypes != ForegroundTypes.ShortService);

    public bool IsMainProcessOf(InstalledApp app) => Name == app.Process && Uid == app.Uid;

    public bool Lists(InstalledApp app) => App == app || Guests.Contains(app);

    public void AddPackage(InstalledApp app)
    {
        if (app != App)
            Guests.Add(app);
    }

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Aside.Field(ref Pid);
        codec.Field(ref Name);
        codec.Field(ref App);
        codec.Byte(ref State);
        codec.Bits(
            ref Isolated,
            ref Attached,
            ref Killed,
            ref Failing,
            ref Removed,
            ref Thread.Alive,
            ref Thread.Blocked
        );
        if (State == ProcessState.Gone)
        {
            Blank();
            return;
        }

        var hasMore = Receiving || WaitingToKill || ServesForeground || Tokens > 0 || LastOnTop != Clock.Never;
        codec.Bits(
            ref IsForegroundCaller,
            ref ExecutingForForeground,
            ref MayStartForeground,
            ref HostsForeground,
            ref HostsUntypedForeground,
            ref AwaitsFinish,
            ref hasMore
        );
        if (HostsForeground)
            codec.Field(ref ForegroundTypes);
        else
            ForegroundTypes = ForegroundTypes.None;
        TransferRareFields(codec, hasMore);
        Guests.Transfer(codec);
        codec.Ref(ref UidRecord);
        codec.Byte(ref Importance);
        codec.Past(ref LeftTopAt, GraceAfterTop);
        codec.List(Services);
        codec.List(Executing);
        foreach (var service in Executing)
            codec.Past(ref service.ExecutingSince);
        codec.List(Connections);
        Thread.Transfer(codec);
    }

    private void TransferRareFields<TWay>(StateCodec<TWay> codec, bool areInUse)
    {
        if (!areInUse)
        {
            (Receiving, ReceivingForForeground, WaitingToKill, ServesForeground, Tokens, LastOnTop) = (
                false,
                false,
                false,
                false,
                0,
                Clock.Never
            );
            return;
        }

        codec.Bits(ref Receiving, ref ReceivingForForeground, ref WaitingToKill, ref ServesForeground);
        codec.Field(ref Tokens);
        codec.Past(ref LastOnTop, TimeBudget.Day + 1);
    }

    /// <summary>
    /// Others may still point to the record of a process that is gone, but all that they ask is who it was.
    /// </summary>
    private void Blank()
    {
        Services.Clear();
        Executing.Clear();
        Connections.Clear();
        Thread.End();
    }
}
