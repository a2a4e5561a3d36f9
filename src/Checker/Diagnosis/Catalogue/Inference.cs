namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>The clues that are worked out rather than read. A cause takes one up by giving it a meaning.</summary>
internal enum Inference
{
    // From the times in the log.
    StoppedEarly,
    DeadlinePassed,
    ScheduledTwice,

    // From the manifest.
    Declared,
    Undeclared,
    Disabled,
    Exported,
    Unexported,
    Unguarded,
    LacksBasePermission,
    HasTypePermission,
    LacksTypePermission,
    LacksCompanionPermission,

    // From a text search of the source, which proves nothing.
    NeverPromoted,
    PromotionCaught,
    StoppedFromOutside,
}
