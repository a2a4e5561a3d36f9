namespace ServiceLaunch.Android;

/// <summary>What the system does with a started service after its process has died.</summary>
public enum StartCommandResult
{
    /// <summary>Creates it again, but promises no OnStartCommand.</summary>
    StickyCompatibility = 0,

    /// <summary>Creates it again, and gives it a null intent if no start is waiting.</summary>
    Sticky = 1,

    /// <summary>Creates it again only if a start is waiting.</summary>
    NotSticky = 2,

    /// <summary>Creates it again, and delivers each start that it has not finished with StopSelf.</summary>
    RedeliverIntent = 3,
}
