namespace ServiceLaunch.Runtime;

/// <summary>
/// Why a service may enter the foreground. Of Android's many reason codes only one is ever told apart.
/// </summary>
internal enum StartReason : byte
{
    Denied,
    Boot,
    Other,
}
