namespace ServiceLaunch.Model;

/// <summary>The permissions that a foreground service of one type needs.</summary>
/// <param name="Type">The type.</param>
/// <param name="Permission">The permission named after the type.</param>
/// <param name="AnyOf">
/// One of these is needed as well. It is empty where a role, a consent or a plugged-in device can stand in.
/// </param>
internal sealed record ForegroundTypePolicy(ForegroundTypes Type, string Permission, IReadOnlyList<string> AnyOf)
{
    public const string BasePermission = Prefix + "FOREGROUND_SERVICE";

    /// <summary>Types whose permissions count only while the user is using the app.</summary>
    public const ForegroundTypes WhileInUse =
        ForegroundTypes.Location | ForegroundTypes.Camera | ForegroundTypes.Microphone;

    private const string Prefix = "android.permission.";

    public static readonly IReadOnlyList<ForegroundTypePolicy> All =
    [
        Needs(ForegroundTypes.SpecialUse, "SPECIAL_USE"),
        Needs(ForegroundTypes.SystemExempted, "SYSTEM_EXEMPTED"),
        Needs(ForegroundTypes.RemoteMessaging, "REMOTE_MESSAGING"),
        Needs(ForegroundTypes.Health, "HEALTH", "ACTIVITY_RECOGNITION", "BODY_SENSORS", "HIGH_SAMPLING_RATE_SENSORS"),
        Needs(
            ForegroundTypes.Microphone,
            "MICROPHONE",
            "RECORD_AUDIO",
            "CAPTURE_AUDIO_HOTWORD",
            "CAPTURE_AUDIO_OUTPUT",
            "CAPTURE_MEDIA_OUTPUT",
            "CAPTURE_TUNER_AUDIO_INPUT",
            "CAPTURE_VOICE_COMMUNICATION_OUTPUT"
        ),
        Needs(ForegroundTypes.Camera, "CAMERA", "CAMERA", "SYSTEM_CAMERA"),
        Needs(ForegroundTypes.MediaProjection, "MEDIA_PROJECTION"),
        Needs(ForegroundTypes.ConnectedDevice, "CONNECTED_DEVICE"),
        Needs(ForegroundTypes.Location, "LOCATION", "ACCESS_COARSE_LOCATION", "ACCESS_FINE_LOCATION"),
        Needs(ForegroundTypes.PhoneCall, "PHONE_CALL"),
        Needs(ForegroundTypes.MediaPlayback, "MEDIA_PLAYBACK"),
        Needs(ForegroundTypes.DataSync, "DATA_SYNC"),
    ];

    private static ForegroundTypePolicy Needs(ForegroundTypes type, string suffix, params string[] anyOf) =>
        new(type, $"{BasePermission}_{suffix}", [.. anyOf.Select(name => Prefix + name)]);
}
