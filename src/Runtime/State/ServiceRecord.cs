namespace ServiceLaunch.Runtime;

/// <summary>
/// What the system knows of a service, from its first lookup to its bring-down. It is also the service's token.
/// </summary>
internal sealed class ServiceRecord() : Record(RecordKind.Service)
{
    public InstalledService Declared = null!;
    public ServiceState State;

    /// <summary>The defects that have struck this record, as bits.</summary>
    public long Causes;

    public ProcessRecord? App;
    public ProcessRecord? IsolatedHost;
    public bool CreatedFromForeground;
    public bool Destroying;

    public bool StartRequested;
    public int LastStartId;

    /// <summary>It is owed a start with a null intent if it has to be created again.</summary>
    public bool CallStart;
    public bool StopIfKilled;

    /// <summary>
    /// The newest start, until it reaches the app or is cancelled. Android has no such field: only the rules read it.
    /// </summary>
    public int OwedStartId;

    public bool Delayed;
    public bool DelayedStop;
    public long BackgroundStartEnd;

    public int ExecuteNesting;
    public bool ExecutingForForeground;
    public long ExecutingSince;

    public int CrashCount;
    public long RunningSince;
    public long RestartDelay;
    public long NextRestart;
    public long EarliestRestart;
    public long RestartScheduledAt;

    public bool IsForeground;
    public bool OwesForeground;
    public bool ForegroundDeadlineIsSet;
    public ForegroundStatus Foreground;

    public Name Name => Declared.Component;

    public int Uid => Declared.App.Uid;

    public RecordList<StartItem> PendingStarts { get; } = new();

    public RecordList<StartItem> DeliveredStarts { get; } = new();

    public RecordList<IntentBindRecord> Bindings { get; } = new();

    /// <summary>Those of one dispatcher stand together.</summary>
    public RecordList<ConnectionRecord> Connections { get; } = new();

    /// <summary>The host, if the system believes that it can be called.</summary>
    public ProcessRecord? AttachedHost => App is { Attached: true } ? App : null;

    public bool IsNeeded => StartRequested || HasAutoCreateConnection;

    public bool IsShortService => StartRequested && IsForeground && Foreground.Types == ForegroundTypes.ShortService;

    public ForegroundTypes TimeLimitedType => ForegroundTypePolicy.TimeLimitedTypeOf(Foreground.Types);

    public bool HasAutoCreateConnection
    {
        get
        {
            foreach (var connection in Connections)
            {
                if (connection.AutoCreate)
                    return true;
            }

            return false;
        }
    }

    public bool HasCause(Defect defect) => (Causes & defect.Bit) != 0;

    public bool BelongsIn(ProcessRecord process) =>
        process == IsolatedHost || (process.Uid == Uid && process.Name == Declared.Process);

    public bool HasClients(IntentBindRecord binding)
    {
        foreach (var connection in Connections)
        {
            if (connection.Binding == binding)
                return true;
        }

        return false;
    }

    public int IndexOfDeliveredStart(int id, bool taskRemoved)
    {
        for (var i = 0; i < DeliveredStarts.Count; i++)
        {
            if (DeliveredStarts[i].Id == id && DeliveredStarts[i].TaskRemoved == taskRemoved)
                return i;
        }

        return -1;
    }

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.NewestStartId(ref LastStartId);
        codec.Field(ref Declared);
        codec.Byte(ref State);
        codec.Field(ref Causes);
        codec.Ref(ref App);
        codec.Ref(ref IsolatedHost);
        codec.Bits(
            ref StartRequested,
            ref CallStart,
            ref StopIfKilled,
            ref CreatedFromForeground,
            ref Destroying,
            ref Delayed,
            ref DelayedStop
        );
        codec.Bits(ref ExecutingForForeground, ref IsForeground, ref OwesForeground, ref ForegroundDeadlineIsSet);
        codec.StartId(ref OwedStartId, this);
        codec.Field(ref ExecuteNesting);

        // How long it has run matters only to a count or a delay that could lapse.
        if (codec.Uses(CrashCount != 0 || RestartDelay != 0 || HasCause(Defect.NoBackoff)))
        {
            codec.Field(ref CrashCount);
            codec.Field(ref RestartDelay);
            codec.Past(ref RunningSince);
        }
        else if (codec.Reading)
        {
            (CrashCount, RestartDelay, RunningSince) = (0, 0, Clock.Never);
        }

        Foreground.Transfer(codec, this);
        codec.List(PendingStarts);
        foreach (var start in PendingStarts)
            codec.StartId(ref start.Id, this);
        codec.List(DeliveredStarts);
        foreach (var start in DeliveredStarts)
        {
            codec.StartId(ref start.Id, this);
            codec.Past(ref start.DeliveredAt);
        }

        codec.List(Bindings);
        codec.List(Connections);
        foreach (var connection in Connections)
            connection.TransferWith(this, codec);
    }
}
