namespace ServiceLaunch.Runtime;

/// <summary>Works out the importance of each process, and from it which uids are active.</summary>
internal sealed class OomAdjuster(
    Platform platform,
    ProcessTable kernel,
    ProcessList processes,
    PackageManager packages,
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
                    process.LeftTopAt = clock.Now;
                process.MayStartForeground = own == Importance.Top || process.HostsLastingForeground;
            }

            process.Importance = own;
            process.IsForegroundCaller =
                own <= Importance.BoundForeground || (process.Executing.Count > 0 && process.ExecutingForForeground);
            anyClient |= process.Connections.Count > 0;
        }

        while (anyClient && RaiseHostsToTheirClients()) { }
    }

    private Importance OwnImportance(ProcessRecord process)
    {
        if (packages.FindApp(process.Name) is { } app && app.Uid == process.Uid && processes.Visible.Contains(app))
            return Importance.Top;
        if (process.HostsForeground)
            return Importance.ForegroundService;
        foreach (var service in process.Services)
        {
            if (service.StartRequested)
                return Importance.Service;
        }

        return process.Executing.Count > 0 ? Importance.Service : Importance.Cached;
    }

    private bool RaiseHostsToTheirClients()
    {
        var changed = false;
        foreach (var host in kernel.Known)
        {
            foreach (var service in host.Services)
            {
                foreach (var connection in service.Connections)
                    changed |= Raise(host, connection.Client);
            }
        }

        return changed;
    }

    private static bool Raise(ProcessRecord host, ProcessRecord client)
    {
        if (!host.Attached || !client.Attached)
            return false;
        var lent = client.Importance < Importance.BoundForeground ? Importance.BoundForeground : client.Importance;
        if (lent >= host.Importance && (host.MayStartForeground || !client.MayStartForeground))
            return false;
        if (lent < host.Importance)
            host.Importance = lent;
        host.IsForegroundCaller |= lent == Importance.BoundForeground;
        host.MayStartForeground |= client.MayStartForeground;
        return true;
    }
}
