namespace ServiceLaunch.Runtime;

/// <summary>
/// Which other apps an app can see (AppsFilter.shouldFilterApplication). Only an app that states its queries is
/// filtered.
/// </summary>
internal sealed class PackageVisibility(Platform platform, PackageManager packages, DeviceSettings settings)
{
    public bool Hides(InstalledApp target, ProcessRecord caller) =>
        caller.App.Info.Queries is not null
        && target.Uid != caller.Uid
        && target.Uid != AppInfo.SystemUid
        && !packages.Holds(caller.Uid, AndroidPermissions.QueryAllPackages)
        && !packages.Apps.Any(app => app.Uid == caller.Uid && Sees(app, target))
        && platform.HidesPackages
        && packages.Targets(caller.Uid, TargetSdk.PackageVisibility);

    /// <summary>A start or bind lets the service's app see the caller from then on (grantImplicitAccess).</summary>
    public void Introduce(ProcessRecord caller, ServiceRecord service)
    {
        if (service.Declared.App.Info.Queries is not null && caller.Uid != service.Uid)
            settings.AcquaintancesOf(service.Declared.App).Add(caller.App);
    }

    private bool Sees(InstalledApp app, InstalledApp target)
    {
        if (app.Info.Queries is not { } queries)
            return true;
        var actions = target
            .Info.Services.Where(service => service.Exported)
            .SelectMany(service => service.Actions)
            .Concat(target.Info.Receivers.SelectMany(receiver => receiver.Actions));
        return queries.Packages.Contains(target.Package.Text)
            || actions.Any(queries.Actions.Contains)
            || settings.AcquaintancesOf(app).Contains(target);
    }
}
