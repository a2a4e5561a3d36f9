namespace ServiceLaunch.Runtime;

/// <summary>Which apps may not have started services, and what the user's restriction of an app takes away.</summary>
internal sealed class BackgroundStartPolicy(
    Platform platform,
    PackageManager packages,
    ActiveUids uids,
    TempAllowlist allowlist,
    DeviceSettings settings
)
{
    /// <summary>
    /// ActivityManagerService.getAppStartModeLocked: starts are refused, and an idle app's services stop.
    /// </summary>
    public bool IsInBackground(InstalledApp app) =>
        uids.Find(app.Uid) is null or { Idle: true }
        && platform.StopsIdleServices
        && (packages.Targets(app, TargetSdk.BackgroundLimits) || IsRestricted(app))
        && app.Uid != AppInfo.SystemUid
        && allowlist.Find(app.Uid) is null
        && !packages.IsBatteryExempt(app.Uid);

    public bool IsRestricted(InstalledApp app) =>
        settings.Restricted.Contains(app) && platform.HasBackgroundRestriction;

    /// <summary>
    /// Whether the restriction keeps the services of <paramref name="host"/> out of the foreground just now.
    /// </summary>
    public bool BarsForeground(ServiceRecord service, ProcessRecord host)
    {
        if (!IsRestricted(service.Declared.App))
            return false;
        if (platform.RestrictedHostMayServeOthers)
            return host.Importance != Importance.Top
                && !(host.Importance <= Importance.BoundForeground && ServesForeground(host));
        return !platform.RestrictedTopMayEnterForeground
            || uids.Find(service.Uid) is not { Importance: Importance.Top };
    }

    /// <summary>
    /// Whether a client is on top, or is in the foreground and not restricted (OomAdjuster.computeOomAdjLSP).
    /// </summary>
    public bool ServesForeground(ProcessRecord host) =>
        host
            .Services.SelectMany(service => service.Connections)
            .Select(connection => connection.Client)
            .Any(client =>
                client != host
                && (
                    client.Importance == Importance.Top
                    || (client.Importance <= Importance.BoundForeground && !IsRestricted(client.App))
                )
            );
}
