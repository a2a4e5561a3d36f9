namespace ServiceLaunch.Runtime;

/// <summary>What is installed. It never changes.</summary>
internal sealed class PackageManager
{
    private readonly Platform platform;

    public PackageManager(DeviceSetup setup, Platform platform)
    {
        this.platform = platform;
        Apps = [.. setup.Apps.Select((app, index) => new InstalledApp(index, app))];
        Services =
        [
            .. Apps.SelectMany(app => app.Info.Services.Select(info => (app, info)))
                .Select(
                    (pair, index) => new InstalledService(index, pair.app, pair.info, platform.ProcessOf(pair.info))
                ),
        ];
    }

    public InstalledApp[] Apps { get; }

    public InstalledService[] Services { get; }

    public InstalledApp? FindApp(Name? package)
    {
        foreach (var app in Apps)
        {
            if (app.Package == package)
                return app;
        }

        return null;
    }

    public InstalledService? Resolve(Intent intent)
    {
        foreach (var service in Services)
        {
            if (service.Info.Enabled && Matches(service, intent))
                return service;
        }

        return null;
    }

    public bool Holds(int uid, string permission)
    {
        foreach (var app in Apps)
        {
            if (app.Uid == uid && app.Info.Permissions.Contains(permission))
                return true;
        }

        return uid == AppInfo.SystemUid;
    }

    public bool Targets(InstalledApp app, int sdk) => platform.Applies(sdk, app.Info.TargetSdk);

    /// <summary>
    /// Whether all of a uid's apps target at least this SDK. So it is for an isolated uid, which has none.
    /// </summary>
    public bool Targets(int uid, int sdk)
    {
        foreach (var app in Apps)
        {
            if (app.Uid == uid && !Targets(app, sdk))
                return false;
        }

        return true;
    }

    private static bool Matches(InstalledService service, Intent intent)
    {
        if (intent.Component is not null)
            return intent.Component == service.Component;
        if (intent.Package is not null && intent.Package != service.App.Package)
            return false;
        return intent.Action is null
            ? intent.Package is not null && service.Info.Actions.Count > 0
            : service.Info.Actions.Contains(intent.Action);
    }
}
