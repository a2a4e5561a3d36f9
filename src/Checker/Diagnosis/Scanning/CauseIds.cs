namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>The causes that code has to know, because it takes several entries to see them.</summary>
internal static class CauseIds
{
    public const string DeadObject = "dead-object";
    public const string ForceStop = "force-stop";
    public const string PromotionNotAllowed = "foreground-promotion-not-allowed";
    public const string RestartLoop = "restart-loop";
    public const string RestartNotAllowed = "foreground-restart-not-allowed";
}
