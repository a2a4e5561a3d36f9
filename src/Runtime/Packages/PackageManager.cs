namespace ServiceLaunch.Runtime;

/// <summary>What is installed. It never changes.</summary>
internal sealed class PackageManager
{
    private readonly Platform platform;

    public PackageManager(DeviceSetup setup, Platform platform)
    {
        this.platform = platform;
        Apps = [.. setup.Apps.Select((app, index) => new InstalledApp(index, app))];
        var (services, receivers) = (new List<InstalledService>(), new List<InstalledReceiver>());
        foreach (var app in Apps)
        {
            foreach (var info in app.Info.Services)
                services.Add(new(services.Count, app, info, platform.ProcessOf(info)));
            foreach (var info in app.Info.Receivers)
                receivers.Add(new(receivers.Count, app, info));
        }

        foreach (var external in services.FindAll(service => service.Info.External))
        {
            foreach (var client in Apps)
                services.Add(
                    new(services.Count, client, external.Info, external.Process)
                    {
                        Original = external,
                        Component = external.Component,
                    }
                );
        }

        (Services, Receivers) = ([.. services], [.. receivers]);
        HasTimeLimitedTypes = services.Exists(service =>
            (service.Info.ForegroundTypes & ForegroundTypePolicy.TimeLimited) != 0
        );
    }

    public InstalledApp[] Apps { get; }

    public InstalledService[] Services { get; }

    public InstalledReceiver[] Receivers { get; }

    public bool HasTimeLimitedTypes { get; }

    public InstalledReceiver? FindReceiver(Name? component) =>
        Array.Find(Receivers, receiver => receiver.Component == component);

    /// <summary>An external service as it runs for one client's app.</summary>
    public InstalledService CopyFor(InstalledApp client, InstalledService external) =>
        Services.First(service => service.Original == external && service.App == client);

    public bool IsBatteryExempt(int uid)
    {
        foreach (var app in Apps)
        {
            if (app.Uid == uid && app.Info.BatteryExempt)
                return true;
        }

        return false;
    }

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
            if (service is { Info.Enabled: true, Original: null } && Matches(service, intent))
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
