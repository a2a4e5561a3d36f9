namespace ServiceLaunch.Searching;

/// <summary>The ways in which a search skips work. None changes a verdict or a finding.</summary>
[Flags]
internal enum Reductions
{
    None = 0,

    /// <summary>One search serves each level that gives the same answers to all that the search asked.</summary>
    Levels = 1,

    /// <summary>
    /// States that differ only in the names of alike services and connections, or in start ids, are one.
    /// </summary>
    Symmetry = 2,

    /// <summary>Steps that commute are tried in one order.</summary>
    PartialOrder = 4,

    /// <summary>A message that runs none of the app's code does not tell two states apart.</summary>
    InertMessages = 8,

    All = Levels | Symmetry | PartialOrder | InertMessages,
}
