namespace ServiceLaunch.Tests.Conformance;

/// <summary>Faults that plug-in frameworks and test doubles have. Weak means bound without BIND_AUTO_CREATE.</summary>
public enum FieldFault
{
    UnbindDestroysStartedService,
    EarlierStopStillCounts,
    UnbindDisconnects,
    StartIdsAreGlobal,
    WeakBindCreates,
    NoRebind,
    OneBindForAllIntents,
    NullBinderIsNeverTold,
    DestroyOvertakesStart,
    WeakBindKeepsAlive,
    StopSkipsUnbind,
    StopWhileBoundIsFalse,
    CreatesInsideTheCall,
    OldStartIdStops,
    StopDestroysBoundService,
    UnbindForEachClient,
    SecondStopIsTrue,
    NullBinderLeaks,
    ExtrasSplitBinding,
    DeathIsNeverTold,
}
