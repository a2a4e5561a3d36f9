namespace ServiceLaunch.Model;

/// <summary>The values of android:foregroundServiceType, with the bits that a binary manifest holds.</summary>
[Flags]
internal enum ForegroundTypes
{
    None = 0,
    DataSync = 1 << 0,
    MediaPlayback = 1 << 1,
    PhoneCall = 1 << 2,
    Location = 1 << 3,
    ConnectedDevice = 1 << 4,
    MediaProjection = 1 << 5,
    Camera = 1 << 6,
    Microphone = 1 << 7,
    Health = 1 << 8,
    RemoteMessaging = 1 << 9,
    SystemExempted = 1 << 10,
    ShortService = 1 << 11,
    FileManagement = 1 << 12,
    MediaProcessing = 1 << 13,
    SpecialUse = 1 << 30,
}
