namespace ServiceLaunch.Runtime;

/// <summary>Works out the importance of each process, and from it which uids are active.</summary>
internal sealed class OomAdjuster(
    Platform platform,
    PackageManager packages,
    ProcessTable kernel,
    ProcessList processes,
    DeviceSettings settings,
    BackgroundStartPolicy backgroundPolicy,
    IdleUids idleUids,
    Clock clock
)
{
    public void Refresh()
    {
        do
        {
            RankProcesses();
        } while (platform.StopsIdleServices && idleUids.Review());
    }

    private void RankProcesses()
    {
        var anyClient = false;
        foreach (var process in kernel.Known)
        {
            if (!process.Attached)
                continue;
            var own = OwnImportance(process);
            if (platform.RestrictsForegroundStarts)
            {
                if (process.Importance == Importance.Top && own != Importance.Top)
                    LeaveTop(process);
                process.MayStartForeground = own == Importance.Top || process.HostsLastingForeground;
            }

            process.Importance = own;
            process.IsForegroundCaller = own <= Importance.BoundForeground || WorksForForeground(process);
            anyClient |= process.Connections.Count > 0;
        }

        while (anyClient && RaiseHostsToTheirClients()) { }
        if (!settings.Restricted.IsEmpty && platform.RestrictedHostMayServeOthers)
            ReviewRestrictedHosts();
    }

    /// <summary>
    /// OomAdjuster.applyOomAdjLSP: a restricted host is demoted when it loses the client that let it be.
    /// </summary>
    private void ReviewRestrictedHosts()
    {
        foreach (var host in kernel.Known)
        {
            var serves = backgroundPolicy.IsRestricted(host.App) && backgroundPolicy.ServesForeground(host);
            if (host.ServesForeground && !serves)
                clock.Post(TimerKind.DemoteRestricted);
            host.ServesForeground = serves;
        }
    }

    private void LeaveTop(ProcessRecord process)
    {
        process.LeftTopAt = clock.Now;
        if (packages.HasTimeLimitedTypes && platform.LimitsForegroundTime)
            process.LastOnTop = clock.Now;
    }

    /// <summary>A broadcast decides for the process that is receiving it, whatever callbacks are outstanding.</summary>
    private static bool WorksForForeground(ProcessRecord process) =>
        process.AwaitsFinish
        || (
            process.Receiving
                ? process.ReceivingForForeground
                : process.Executing.Count > 0 && process.ExecutingForForeground
        );

    private Importance OwnImportance(ProcessRecord process)
    {
        var showsActivity = processes.ShowsActivity(process);
        if (showsActivity && !settings.ScreenIsOff)
            return Importance.Top;
        if (process.HostsForeground)
            return Importance.ForegroundService;
        if (showsActivity && !platform.SleepingTopIsBackground)
            return Importance.BoundForeground;
        foreach (var service in process.Services)
        {
            if (service.StartRequested)
                return Importance.Service;
        }

        return process.Executing.Count > 0 || process.Receiving ? Importance.Service : Importance.Cached;
    }

    private bool RaiseHostsToTheirClients()
    {
        var changed = false;
        foreach (var host in kernel.Known)
        {
            foreach (var service in host.Services)
            {
                foreach (var connection in service.Connections)
                    changed |= Raise(host, connection);
            }
        }

        return changed;
    }

    private bool Raise(ProcessRecord host, ConnectionRecord connection)
    {
        var client = connection.Client;
        if (!host.Attached || !client.Attached || (connection.Flags & BindFlags.WaivePriority) != 0)
            return false;
        var isForForeground = (connection.Flags & BindFlags.NotForeground) == 0;
        var best = isForForeground ? Importance.BoundForeground : Importance.TransientBackground;
        var lent = client.Importance < best ? best : client.Importance;
        var passesRight =
            isForForeground
            && client.MayStartForeground
            && !host.MayStartForeground
            && (
                client.Importance == Importance.Top
                || platform.ForegroundStartRight != ForegroundStartRight.TopOrBoundByTop
            );
        if (lent >= host.Importance && !passesRight)
            return false;
        if (lent < host.Importance)
            host.Importance = lent;
        host.IsForegroundCaller |= lent == Importance.BoundForeground;
        host.MayStartForeground |= passesRight;
        return true;
    }
}
