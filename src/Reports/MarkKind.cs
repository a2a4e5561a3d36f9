namespace ServiceLaunch.Reports;

/// <summary>What an arrow or box of a sequence diagram stands for.</summary>
internal enum MarkKind
{
    TwoWay,
    OneWay,

    /// <summary>A one-way transaction into a dead process.</summary>
    DeadObject,
    Reply,
    Spawn,
    Death,
    Event,

    /// <summary>A crash, an ANR or an exception.</summary>
    Trouble,

    /// <summary>A call that stays in its process, or something that the system notes down.</summary>
    Note,

    /// <summary>What the user, the kernel or the clock does. It belongs to no lane.</summary>
    Outside,
}
