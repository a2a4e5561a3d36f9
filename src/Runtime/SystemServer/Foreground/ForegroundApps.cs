namespace ServiceLaunch.Runtime;

/// <summary>
/// The list of apps that the user is told are running. It matters only where going through it can demote services.
/// </summary>
internal sealed class ForegroundApps(Platform platform, Clock clock)
{
    public const long RecheckDelay = 3000;

    public RecordList<ForegroundApp> Listed { get; } = new();

    public void ServiceEntered(ServiceRecord service, ProcessRecord host)
    {
        if (!platform.DemotesUnlistedForegroundApps)
            return;
        if (Find(service.Declared.App) is not { } entry)
        {
            var onTop = host.UidRecord is { Importance: Importance.Top };
            Listed.Add(
                entry = new ForegroundApp
                {
                    App = service.Declared.App,
                    ListedAt = clock.Now,
                    OnTop = onTop,
                    WasOnTop = onTop,
                }
            );
            clock.Post(TimerKind.UpdateForegroundApps);
        }

        entry.ServiceCount++;
    }

    public void ServiceLeft(ServiceRecord service)
    {
        if (Find(service.Declared.App) is not { } entry || --entry.ServiceCount > 0)
            return;
        entry.HasEnded = true;
        var isDone = WasListedEnough(entry);
        if (isDone)
            Listed.Remove(entry);
        clock.Post(TimerKind.UpdateForegroundApps, delay: isDone ? 0 : RecheckDelay);
    }

    public void ImportanceChanged(UidRecord uid)
    {
        var onTop = uid.Importance == Importance.Top;
        foreach (var entry in Listed)
        {
            if (entry.App.Uid != uid.Uid || entry.OnTop == onTop)
                continue;
            (entry.OnTop, entry.WasOnTop) = (onTop, true);
            clock.Post(TimerKind.UpdateForegroundApps);
        }
    }

    public void ForceStopped(InstalledApp app)
    {
        if (Find(app) is { } entry && Listed.Remove(entry))
            clock.Post(TimerKind.UpdateForegroundApps);
    }

    private ForegroundApp? Find(InstalledApp app) => Listed.FirstOrDefault(entry => entry.App == app);

    public bool WasListedEnough(ForegroundApp entry) =>
        entry.WasOnTop || clock.Now - entry.ListedAt >= ForegroundApp.ShortestListing;
}
