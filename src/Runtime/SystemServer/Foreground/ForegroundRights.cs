namespace ServiceLaunch.Runtime;

/// <summary>What a uid may do just now: start a foreground service, and use while-in-use permissions.</summary>
internal sealed class ForegroundRights(
    Platform platform,
    PackageManager packages,
    ServiceTables tables,
    ProcessTable kernel,
    ProcessList processes,
    ActiveUids uids,
    TempAllowlist allowlist,
    DeviceSettings settings,
    Clock clock
)
{
    /// <summary>ActiveServices.shouldAllowFgsWhileInUsePermissionLocked.</summary>
    public bool IsInUse(int uid)
    {
        foreach (var app in packages.Apps)
        {
            if (app.Uid == uid && processes.Visible.Contains(app) && !settings.ScreenIsOff)
                return true;
        }

        foreach (var process in kernel.Known)
        {
            if (process is { Tokens: > 0, Attached: true } && process.Uid == uid)
                return true;
        }

        return packages.Holds(uid, AndroidPermissions.StartActivitiesFromBackground);
    }

    /// <summary>ActiveServices.shouldAllowFgsStartForegroundWithBindingCheckLocked.</summary>
    public StartReason ReasonToStart(int uid)
    {
        var own = OwnReason(uid);
        var borrows =
            own == StartReason.Denied && OtherClientsOf(uid).Any(client => OwnReason(client) != StartReason.Denied);
        return borrows ? StartReason.Other : own;
    }

    /// <summary>
    /// ActiveServices.shouldAllowFgsWhileInUsePermissionByBindingsLocked. It means to ask whether a client is on top,
    /// and asks that of the uid itself.
    /// </summary>
    public bool IsInUseThroughClients(int uid) =>
        uids.Find(uid) is { Importance: Importance.Top } && OtherClientsOf(uid).Any();

    /// <summary>
    /// Whether all that stands for a uid is a foreground start that it has made and not yet carried out.
    /// </summary>
    public bool OwesRightToItsOwnStart(int uid) =>
        !IsExempt(uid)
        && tables.Services.Any(service =>
            service.Uid == uid && service is { OwesForeground: true, Foreground.Credit.Start: StartReason.Boot }
        );

    private StartReason OwnReason(int uid) =>
        IsExempt(uid) || ProcessesOf(uid).Any(GivesRight) ? StartReason.Other : allowlist.PermitOf(uid);

    private bool IsExempt(int uid) =>
        IsInUse(uid)
        || packages.Holds(uid, AndroidPermissions.StartForegroundServicesFromBackground)
        || MayDrawOverlays(uid)
        || packages.IsBatteryExempt(uid);

    private bool GivesRight(ProcessRecord process) =>
        clock.Now - process.LeftTopAt < ProcessRecord.GraceAfterTop
        || platform.ForegroundStartRight switch
        {
            ForegroundStartRight.TopOrBoundByTop => process.MayStartForeground,
            ForegroundStartRight.BoundForeground => process.Importance <= Importance.BoundForeground,
            _ => process.Importance <= Importance.BoundForeground
                && uids.Find(process.Uid) is { MayStartForeground: true },
        };

    private bool MayDrawOverlays(int uid) =>
        packages.Holds(uid, AndroidPermissions.SystemAlertWindow)
        && !(platform.OverlayMustShow && packages.Targets(uid, TargetSdk.OverlayMustShow));

    private IEnumerable<int> OtherClientsOf(int uid) =>
        ProcessesOf(uid)
            .SelectMany(process => process.Services)
            .SelectMany(service => service.Connections)
            .Select(connection => connection.Client.Uid)
            .Where(client => client != uid);

    private IEnumerable<ProcessRecord> ProcessesOf(int uid) =>
        kernel.Known.Where(process => process.Attached && process.Uid == uid);
}
