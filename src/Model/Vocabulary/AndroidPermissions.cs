namespace ServiceLaunch.Model;

/// <summary>The permissions that change what the service manager does, apart from those of foreground types.</summary>
internal static class AndroidPermissions
{
    public const string Prefix = "android.permission.";
    public const string SystemAlertWindow = Prefix + "SYSTEM_ALERT_WINDOW";
    public const string QueryAllPackages = Prefix + "QUERY_ALL_PACKAGES";
    public const string StartActivitiesFromBackground = Prefix + "START_ACTIVITIES_FROM_BACKGROUND";
    public const string StartForegroundServicesFromBackground = Prefix + "START_FOREGROUND_SERVICES_FROM_BACKGROUND";

    /// <summary>The app op that the user's consent to a screen capture grants.</summary>
    public const string ProjectMedia = "android:project_media";
}
