namespace ServiceLaunch.Protocol;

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
            | If(setup.Apps.Any(app => app.Uid == AppInfo.SystemUid), Extensions.SystemUid);
    }

    public static Extensions Needs(this Step step) =>
        If(step.Op == Op.FinishActivity || step.Context != CallContext.Application, Extensions.Contexts)
        | If(step.Op == Op.Block, Extensions.Blocking)
        | If(
            step
                is { Intent: { HasFileDescriptors: true } or { Size: > 0 } }
                    or { Op: Op.BindService or Op.UnbindService, Connection: null }
                || step.Flags.HasFlag(BindFlags.TreatLikeActivity),
            Extensions.BadArguments
        );

    private static Extensions If(bool isUsed, Extensions extension) => isUsed ? extension : Extensions.None;
}
