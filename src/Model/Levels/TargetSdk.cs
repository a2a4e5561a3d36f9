namespace ServiceLaunch.Model;

/// <summary>The target SDK from which an app is held to each rule.</summary>
internal static class TargetSdk
{
    public const int ExplicitIntents = 21;
    public const int BackgroundLimits = 26;
    public const int NotificationChannels = 27;
    public const int ForegroundPermission = 28;
    public const int PackageVisibility = 30;
    public const int ForegroundStartRestriction = 31;
    public const int ForegroundTypes = 34;
    public const int IdleAlarmPermitsNothing = 31;
    public const int TimeLimits = 35;
    public const int BootTypes = 35;
    public const int BindGivesNoCredit = 35;
    public const int OverlayMustShow = 35;
}
