namespace ServiceLaunch.Protocol;

/// <summary>The extensions that a driver needs for a device or a step.</summary>
internal static class ExtensionUse
{
    public static Extensions Needs(this DeviceSetup setup)
    {
        var services = setup.Apps.SelectMany(app => app.Services).ToList();
        return setup.ScriptedCalls.Aggregate(Extensions.None, (all, call) => all | call.Needs())
            | If(setup.Apps.Any(app => app.Script.Calls.Count > 0 || app.Connections.Count > 0), Extensions.AppScripts)
            | If(
                setup.Unstartable.Count > 0
                    || setup.Apps.Any(app => app.HandlesExceptions)
                    || services.Exists(service => !service.Instantiable),
                Extensions.LaunchFailures
            )
            | If(
                services.Exists(service =>
                    service.ForegroundTypes
                        is not (ForegroundTypes.None or ForegroundTypes.DataSync or ForegroundTypes.ShortService)
                ),
                Extensions.AllForegroundTypes
            )
            | If(services.Exists(service => service.External), Extensions.BindFlags)
            | If(setup.Corrections != Corrections.None, Extensions.Corrections)
            | setup.Apps.Aggregate(Extensions.None, (all, app) => all | Needs(app));
    }

    public static Extensions Needs(this Step step) =>
        Needs(step.Op)
        | If(step.Context != CallContext.Application, Extensions.Contexts)
        | If(step.Types is not null, Extensions.ForegroundTypeArgument)
        | If(step.Notification != NotificationFlaw.None, Extensions.Notifications)
        | If(step.Catches || step.IfAction is not null, Extensions.ScriptLogic)
        | If((step.Flags & ~(BindFlags.AutoCreate | BindFlags.TreatLikeActivity)) != 0, Extensions.BindFlags)
        | If(
            step
                is { Intent: { HasFileDescriptors: true } or { Size: > 0 } }
                    or { Op: Op.BindService or Op.UnbindService, Connection: null }
                || step.Flags.HasFlag(BindFlags.TreatLikeActivity),
            Extensions.BadArguments
        );

    public static Extensions Needs(this Op op) =>
        op switch
        {
            Op.FinishActivity => Extensions.Contexts,
            Op.Block => Extensions.Blocking,
            Op.Broadcast => Extensions.Receivers,
            Op.ScreenOff or Op.ScreenOn => Extensions.SleepingScreen,
            Op.Update or Op.BeginUpdate or Op.EndUpdate => Extensions.Updates,
            Op.Swipe => Extensions.Swipes,
            Op.Restrict or Op.Unrestrict => Extensions.BackgroundRestriction,
            Op.Consent => Extensions.Consents,
            Op.Memory => Extensions.MemoryPressure,
            _ => Extensions.None,
        };

    private static Extensions Needs(AppInfo app) =>
        If(app.Uid == AppInfo.SystemUid, Extensions.SystemUid)
        | If(app.Receivers.Count > 0, Extensions.Receivers)
        | If(app.BatteryExempt || app.Permissions.Contains(AndroidPermissions.SystemAlertWindow), Extensions.Exemptions)
        | If(app.Restricted, Extensions.BackgroundRestriction)
        | If(app.Queries is not null, Extensions.PackageVisibility)
        | If(app.Process != app.Package, Extensions.MainProcess);

    private static Extensions If(bool isUsed, Extensions extension) => isUsed ? extension : Extensions.None;
}
