namespace ServiceLaunch.Model;

/// <summary>The target SDK from which an app is held to each rule.</summary>
internal static class TargetSdk
{
    public const int ExplicitIntents = 21;
    public const int BackgroundLimits = 26;
    public const int ForegroundPermission = 28;
    public const int ForegroundStartRestriction = 31;
    public const int ForegroundTypes = 34;
}
