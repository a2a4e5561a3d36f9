namespace ServiceLaunch.Model;

/// <summary>The permissions that a foreground service of one type needs (ForegroundServiceTypePolicy).</summary>
/// <param name="Type">The type.</param>
/// <param name="Permission">The permission named after the type.</param>
/// <param name="AnyOf">One of these is needed as well, unless there are none.</param>
internal sealed record ForegroundTypePolicy(ForegroundTypes Type, string Permission, IReadOnlyList<string> AnyOf)
{
    public const string BasePermission = Prefix + "FOREGROUND_SERVICE";

    /// <summary>Types with a permission that counts only while the user is using the app.</summary>
    public const ForegroundTypes WhileInUse =
        ForegroundTypes.Location | ForegroundTypes.Camera | ForegroundTypes.Microphone | ForegroundTypes.Health;

    /// <summary>Types that may run for six hours in a day, on levels that limit them.</summary>
    public const ForegroundTypes TimeLimited = ForegroundTypes.DataSync | ForegroundTypes.MediaProcessing;

    /// <summary>Types that BOOT_COMPLETED may start, on levels that bar the others.</summary>
    public const ForegroundTypes AllowedFromBoot =
        ForegroundTypes.Location
        | ForegroundTypes.ConnectedDevice
        | ForegroundTypes.Health
        | ForegroundTypes.RemoteMessaging
        | ForegroundTypes.SystemExempted
        | ForegroundTypes.SpecialUse;

    private const string Prefix = AndroidPermissions.Prefix;

    /// <summary>From the highest bit down. Platform.PolicyOf knows where a level differs.</summary>
    public static readonly IReadOnlyList<ForegroundTypePolicy> All =
    [
        Needs(ForegroundTypes.SpecialUse, "SPECIAL_USE"),
        Needs(ForegroundTypes.MediaProcessing, "MEDIA_PROCESSING"),
        Needs(ForegroundTypes.SystemExempted, "SYSTEM_EXEMPTED", "SCHEDULE_EXACT_ALARM", "USE_EXACT_ALARM"),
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
        Needs(ForegroundTypes.MediaProjection, "MEDIA_PROJECTION") with
        {
            AnyOf = [Prefix + "CAPTURE_VIDEO_OUTPUT", AndroidPermissions.ProjectMedia],
        },
        Needs(
            ForegroundTypes.ConnectedDevice,
            "CONNECTED_DEVICE",
            "BLUETOOTH_ADVERTISE",
            "BLUETOOTH_CONNECT",
            "BLUETOOTH_SCAN",
            "CHANGE_NETWORK_STATE",
            "CHANGE_WIFI_STATE",
            "CHANGE_WIFI_MULTICAST_STATE",
            "NFC",
            "TRANSMIT_IR",
            "UWB_RANGING"
        ),
        Needs(ForegroundTypes.Location, "LOCATION", "ACCESS_COARSE_LOCATION", "ACCESS_FINE_LOCATION"),
        Needs(ForegroundTypes.PhoneCall, "PHONE_CALL", "MANAGE_OWN_CALLS"),
        Needs(ForegroundTypes.MediaPlayback, "MEDIA_PLAYBACK"),
        Needs(ForegroundTypes.DataSync, "DATA_SYNC"),
    ];

    /// <summary>
    /// The permission that makes one for use in the foreground count at all times. Null for any other.
    /// </summary>
    public static string? BackgroundPartnerOf(string permission) =>
        permission switch
        {
            Prefix + "ACCESS_COARSE_LOCATION" or Prefix + "ACCESS_FINE_LOCATION" => Prefix
                + "ACCESS_BACKGROUND_LOCATION",
            Prefix + "CAMERA" => Prefix + "BACKGROUND_CAMERA",
            Prefix + "RECORD_AUDIO" => Prefix + "RECORD_BACKGROUND_AUDIO",
            Prefix + "BODY_SENSORS" => Prefix + "BODY_SENSORS_BACKGROUND",
            _ when permission.StartsWith(Prefix + "health.", StringComparison.Ordinal) => Prefix
                + "health.READ_HEALTH_DATA_IN_BACKGROUND",
            _ => null,
        };

    /// <summary>Of several time-limited types, the one whose time a service uses up (getTimeLimitedFgsType).</summary>
    public static ForegroundTypes TimeLimitedTypeOf(ForegroundTypes types) =>
        (types & ForegroundTypes.MediaProcessing) != 0
            ? ForegroundTypes.MediaProcessing
            : types & ForegroundTypes.DataSync;

    private static ForegroundTypePolicy Needs(ForegroundTypes type, string suffix, params string[] anyOf) =>
        new(type, $"{BasePermission}_{suffix}", [.. anyOf.Select(name => Prefix + name)]);
}
