namespace ServiceLaunch.Model;

/// <summary>A request of the driver protocol, or a call in a script.</summary>
internal sealed record Step(Op Op)
{
    public static readonly Step Settle = new(Op.Settle);

    /// <summary>The process that the step is about, or 0 if <see cref="Process"/> names it.</summary>
    public int Pid { get; init; }

    public Name? Process { get; init; }

    public Intent? Intent { get; init; }

    public Name? Connection { get; init; }

    public BindFlags Flags { get; init; }

    public CallContext Context { get; init; }

    public Name? Service { get; init; }

    public int? StartId { get; init; }

    public Name? Package { get; init; }

    public long Ms { get; init; }

    /// <summary>The type argument of startForeground. Null stands for the types in the manifest.</summary>
    public ForegroundTypes? Types { get; init; }

    public NotificationFlaw Notification { get; init; }

    public Name? Receiver { get; init; }

    public BroadcastCause Cause { get; init; }

    /// <summary>The action of a broadcast.</summary>
    public string? Action { get; init; }

    public MemoryPressure Memory { get; init; }

    /// <summary>
    /// In a connection's script: use the application's context, and not the one that it was bound on.
    /// </summary>
    public bool NamesContext { get; init; }

    /// <summary>In a script: an exception is reported, and does not escape.</summary>
    public bool Catches { get; init; }

    /// <summary>In a script: only if the callback's intent has this action.</summary>
    public string? IfAction { get; init; }

    /// <summary>In a script: stop with the start id of the running callback.</summary>
    public bool OwnStartId { get; init; }

    /// <summary>In a script: only if onStartCommand got a null intent.</summary>
    public bool IfNullIntent { get; init; }

    /// <summary>In a script: at most this often since the reset.</summary>
    public int? Times { get; init; }

    public bool IsCall => Op < Op.Launch;

    /// <summary>Whether the scheduler takes this step by itself.</summary>
    public bool IsInternal => Op is Op.Run or Op.Notice;

    public bool NamesProcess => IsCall || Op is Op.Kill or Op.Run or Op.Notice;

    public bool NamesPackage => Op.NamesPackage();

    public bool TakesIntent => Op <= Op.BindService;

    public bool NeedsInstance =>
        Op is Op.StopSelf or Op.StartForeground or Op.StopForeground || Context == CallContext.Service;
}
