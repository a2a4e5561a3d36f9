namespace ServiceLaunch.Conformance;

/// <summary>The ways in which a driver's replies can differ from Android's.</summary>
internal enum SymptomKind
{
    /// <summary>A callback came before the call that causes it had returned.</summary>
    InsideCall,

    /// <summary>An event came before another that Android gives first.</summary>
    Early,
    Missing,

    /// <summary>onCreate is missing, though the service gets its other callbacks.</summary>
    Skipped,
    Extra,

    /// <summary>An event came twice in a row.</summary>
    Repeated,

    /// <summary>The right event has a wrong value under one of its keys.</summary>
    WrongKey,
    WrongProcess,
    Threw,
    DidNotThrow,
    Refused,

    /// <summary>The driver carried out a request that is impossible.</summary>
    CarriedOut,
    WrongState,

    /// <summary>The events are Android's, but not in the replies that Android would put them in.</summary>
    WrongReply,
}
