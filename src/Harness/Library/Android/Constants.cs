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

/// <summary>Why a start is delivered again.</summary>
[Flags]
public enum StartCommandFlags
{
    /// <summary>OnStartCommand returned RedeliverIntent for it, and the process died before it was finished.</summary>
    Redelivery = 1,

    /// <summary>The process died before OnStartCommand returned.</summary>
    Retry = 2,
}

/// <summary>The flags of BindService that are simulated.</summary>
[Flags]
public enum Bind
{
    /// <summary>Connects only while something else keeps the service running.</summary>
    None = 0,

    /// <summary>Creates the service, and keeps it for as long as the binding lasts.</summary>
    AutoCreate = 1,
}

/// <summary>What StopForeground does with the notification.</summary>
[Flags]
public enum StopForegroundFlags
{
    /// <summary>Removes it.</summary>
    Remove = 1,

    /// <summary>Leaves it showing.</summary>
    Detach = 2,
}

/// <summary>The values of android:foregroundServiceType.</summary>
[Flags]
public enum ForegroundService
{
    /// <summary>No type.</summary>
    TypeNone = 0,

    /// <summary>In StartForeground: all that the service declares.</summary>
    TypeManifest = -1,

    /// <summary><c>dataSync</c></summary>
    TypeDataSync = ForegroundTypes.DataSync,

    /// <summary><c>mediaPlayback</c></summary>
    TypeMediaPlayback = ForegroundTypes.MediaPlayback,

    /// <summary><c>phoneCall</c></summary>
    TypePhoneCall = ForegroundTypes.PhoneCall,

    /// <summary><c>location</c></summary>
    TypeLocation = ForegroundTypes.Location,

    /// <summary><c>connectedDevice</c></summary>
    TypeConnectedDevice = ForegroundTypes.ConnectedDevice,

    /// <summary><c>mediaProjection</c></summary>
    TypeMediaProjection = ForegroundTypes.MediaProjection,

    /// <summary><c>camera</c></summary>
    TypeCamera = ForegroundTypes.Camera,

    /// <summary><c>microphone</c></summary>
    TypeMicrophone = ForegroundTypes.Microphone,

    /// <summary><c>health</c></summary>
    TypeHealth = ForegroundTypes.Health,

    /// <summary><c>remoteMessaging</c></summary>
    TypeRemoteMessaging = ForegroundTypes.RemoteMessaging,

    /// <summary><c>systemExempted</c></summary>
    TypeSystemExempted = ForegroundTypes.SystemExempted,

    /// <summary><c>shortService</c></summary>
    TypeShortService = ForegroundTypes.ShortService,

    /// <summary><c>fileManagement</c></summary>
    TypeFileManagement = ForegroundTypes.FileManagement,

    /// <summary><c>mediaProcessing</c></summary>
    TypeMediaProcessing = ForegroundTypes.MediaProcessing,

    /// <summary><c>specialUse</c></summary>
    TypeSpecialUse = ForegroundTypes.SpecialUse,
}
