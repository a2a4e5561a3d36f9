namespace ServiceLaunch.Protocol;

/// <summary>
/// What we add to version 1 of the protocol. A driver is asked only for those that its hello lists under "extensions".
/// </summary>
[Flags]
internal enum Extensions
{
    None = 0,

    /// <summary>The op finishActivity, the key context and the event connectionLeaked.</summary>
    Contexts = 1 << 0,

    /// <summary>The op block.</summary>
    Blocking = 1 << 1,

    /// <summary>The app keys script and connections.</summary>
    AppScripts = 1 << 2,

    /// <summary>The keys unstartable, instantiable and handlesExceptions, and the event exceptionHandled.</summary>
    LaunchFailures = 1 << 3,

    /// <summary>The intent keys fileDescriptors and size, a null connection and BIND_TREAT_LIKE_ACTIVITY.</summary>
    BadArguments = 1 << 4,

    /// <summary>Foreground service types other than dataSync or shortService alone.</summary>
    AllForegroundTypes = 1 << 5,

    /// <summary>An app with uid 1000.</summary>
    SystemUid = 1 << 6,

    /// <summary>The app key receivers, the op broadcast and the event onReceive.</summary>
    Receivers = 1 << 7,

    /// <summary>The key type of startForeground.</summary>
    ForegroundTypeArgument = 1 << 8,

    /// <summary>The keys catch and ifAction in scripts.</summary>
    ScriptLogic = 1 << 9,

    /// <summary>The app key batteryExempt, and the permission SYSTEM_ALERT_WINDOW.</summary>
    Exemptions = 1 << 10,

    /// <summary>The ops screenOff and screenOn.</summary>
    SleepingScreen = 1 << 11,

    /// <summary>The ops update, beginUpdate and endUpdate.</summary>
    Updates = 1 << 12,

    /// <summary>The op swipe, and taskRemoved as a reason of death.</summary>
    Swipes = 1 << 13,

    /// <summary>The app key restricted, and the ops restrict and unrestrict.</summary>
    BackgroundRestriction = 1 << 14,

    /// <summary>The app key queries.</summary>
    PackageVisibility = 1 << 15,

    /// <summary>The key notification of startForeground.</summary>
    Notifications = 1 << 16,

    /// <summary>The op consent.</summary>
    Consents = 1 << 17,

    /// <summary>The op memory.</summary>
    MemoryPressure = 1 << 18,

    /// <summary>The other flags of bindService, and the service key external.</summary>
    BindFlags = 1 << 19,

    /// <summary>The key corrections of reset.</summary>
    Corrections = 1 << 20,

    /// <summary>The app key process.</summary>
    MainProcess = 1 << 21,

    All = (1 << 22) - 1,
}
