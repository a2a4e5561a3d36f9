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
    All = (1 << 7) - 1,
}
