namespace ServiceLaunch.Runtime;

/// <summary>
/// Goes through the list of foreground apps, and demotes the services of one that has no right to be there.
/// </summary>
internal sealed class ForegroundDemotions(
    Platform platform,
    ServiceTables tables,
    ProcessTable kernel,
    BackgroundStartPolicy backgroundPolicy,
    ForegroundApps foregroundApps,
    ForegroundServices foregroundServices,
    Clock clock,
    Audit audit
)
{
    public void OnTimer()
    {
        var (done, mustRecheck) = (new List<ForegroundApp>(), false);
        foreach (var entry in foregroundApps.Listed.Reverse().Where(foregroundApps.Listed.Contains))
        {
            if (entry.HasEnded && foregroundApps.WasListedEnough(entry))
            {
                done.Add(entry);
                continue;
            }

            mustRecheck |= entry.HasEnded;
            if (
                !entry.OnTop
                && !kernel.Known.Any(process =>
                    process is { Isolated: false, UidRecord: not null } && process.App == entry.App
                )
            )
                Demote(entry.App.Uid);
        }

        foreach (var entry in done)
            foregroundApps.Listed.Remove(entry);
        clock.Cancel(TimerKind.UpdateForegroundApps);
        if (mustRecheck)
            clock.Post(TimerKind.UpdateForegroundApps, delay: ForegroundApps.RecheckDelay);
    }

    private void Demote(int uid)
    {
        foreach (var service in tables.Services.Where(service => service.Uid == uid && service.IsForeground).ToArray())
        {
            // A service that has no process loses nothing by it.
            if (
                service.App is null
                || audit.Strikes(
                    Defect.SharedUidDemotion,
                    service.Name,
                    "is taken out of the foreground without being told"
                )
            )
                foregroundServices.Stop(service);
        }
    }

    /// <summary>ActiveServices.stopAllForegroundServicesLocked, for each app that the user has restricted.</summary>
    public void DemoteRestricted(InstalledApp? justRestricted = null)
    {
        if (justRestricted is not null && platform.NotesRestrictionTooLate)
            return;
        foreach (var service in tables.Services.Where(service => service.IsForeground).ToArray())
        {
            var app = service.Declared.App;
            var spares = app != justRestricted || platform.RestrictedHostMayServeOthers;
            var isBarred =
                service.App is { } host && spares
                    ? backgroundPolicy.BarsForeground(service, host)
                    : backgroundPolicy.IsRestricted(app);
            if (isBarred && (justRestricted is null || app == justRestricted))
                foregroundServices.Stop(service);
        }
    }
}
