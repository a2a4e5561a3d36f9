namespace ServiceLaunch.Android;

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
