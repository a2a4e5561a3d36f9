namespace ServiceLaunch.Protocol;

/// <summary>What we add to version 1 of the protocol. A driver is asked only for those that its hello lists under "extensions".</summary>
[Flags]
internal enum Extensions
{
    None = 0,

    /// <summary>The op finishActivity, the key context and the event connectionLeaked.</summary>
    Contexts = 1 << 0,

    /// <summary>The op block.</summary>
    Blocking = 1 << 1,

    /// <summary>The app keys script and connections.</summary>
    AppScripts = 1 << 2,

    /// <summary>The keys unstartable, instantiable and handlesExceptions, and the event exceptionHandled.</summary>
    LaunchFailures = 1 << 3,

    /// <summary>The intent keys fileDescriptors and size, a null connection and BIND_TREAT_LIKE_ACTIVITY.</summary>
    BadArguments = 1 << 4,

    /// <summary>Foreground service types other than dataSync or shortService alone.</summary>
    AllForegroundTypes = 1 << 5,

    /// <summary>An app with uid 1000.</summary>
    SystemUid = 1 << 6,
    All = (1 << 7) - 1,
}

internal static class ExtensionUse
{
    public static Extensions Needs(this DeviceSetup setup)
    {
        var services = setup.Apps.SelectMany(app => app.Services).ToList();
        return setup.ScriptedCalls.Aggregate(Extensions.None, (all, call) => all | call.Needs())
            | If(setup.Apps.Any(app => app.Script.Calls.Count > 0 || app.Connections.Count > 0), Extensions.AppScripts)
            | If(setup.Unstartable.Count > 0 || setup.Apps.Any(app => app.HandlesExceptions) || services.Exists(service => !service.Instantiable), Extensions.LaunchFailures)
            | If(services.Exists(service => service.ForegroundTypes is not (ForegroundTypes.None or ForegroundTypes.DataSync or ForegroundTypes.ShortService)), Extensions.AllForegroundTypes)
            | If(setup.Apps.Any(app => app.Uid == AppInfo.SystemUid), Extensions.SystemUid);
    }

    public static Extensions Needs(this Step step) =>
        If(step.Op == Op.FinishActivity || step.Context != CallContext.Application, Extensions.Contexts)
        | If(step.Op == Op.Block, Extensions.Blocking)
        | If(
            step is { Intent: { HasFileDescriptors: true } or { Size: > 0 } } or { Op: Op.BindService or Op.UnbindService, Connection: null }
                || step.Flags.HasFlag(BindFlags.TreatLikeActivity),
            Extensions.BadArguments);

    private static Extensions If(bool isUsed, Extensions extension) => isUsed ? extension : Extensions.None;
}
