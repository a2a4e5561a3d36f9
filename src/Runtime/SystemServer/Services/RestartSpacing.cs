namespace ServiceLaunch.Runtime;

/// <summary>Keeps the restarts in mRestartingServices ten seconds apart, and further when memory is short.</summary>
internal sealed class RestartSpacing(Platform platform, ServiceTables tables, DeviceSettings settings, Clock clock)
{
    private const long LeastGap = 10_000;

    private RecordList<ServiceRecord> List => tables.Restarting;

    private long Extra => ExtraUnder(settings.Memory);

    private long Gap => LeastGap + Extra;

    /// <summary>ActiveServices.getExtraRestartTimeInBetweenLocked.</summary>
    public long ExtraUnder(MemoryPressure pressure) =>
        pressure != MemoryPressure.Normal && platform.MemoryPressureDelaysRestarts ? (int)pressure * 10_000 : 0;

    /// <summary>Lists a service, and puts its restart off until it is clear of the others.</summary>
    public void Enlist(ServiceRecord service)
    {
        if (platform.SortsRestarts)
        {
            List.Remove(service);
            service.RestartScheduledAt = clock.Now;
        }

        if (List.Count == 0)
            service.NextRestart = Math.Max(service.NextRestart, clock.Now + Extra);
        while (Neighbour(service) is { } neighbour)
            service.NextRestart = neighbour.NextRestart + Gap;
        if (!platform.SortsRestarts)
        {
            List.AddIfAbsent(service);
            return;
        }

        var place = 0;
        while (place < List.Count && List[place].NextRestart <= service.NextRestart)
            place++;
        List.Insert(place, service);
    }

    /// <summary>
    /// Moves each restart as early as its own delay and the others allow, and returns the services in the order they
    /// were dealt with.
    /// </summary>
    public List<ServiceRecord> CloseGaps()
    {
        var moved = List.ToList();

        // The first `packed` entries have no room between them for another, and the last of them is at `packedUntil`.
        var (packed, packedUntil) = (0, clock.Now);
        for (var i = 0; i < List.Count; i++)
        {
            var service = List[i];
            if (service.EarliestRestart >= packedUntil + Gap)
            {
                service.NextRestart = Math.Max(service.EarliestRestart, i == 0 ? 0 : List[i - 1].NextRestart + Gap);
            }
            else
            {
                service.NextRestart = packedUntil <= clock.Now ? SoonestAlone(service) : packedUntil + Gap;
                List.Insert(packed, List.RemoveAt(i));
            }

            while (
                packed <= i
                && List[packed].NextRestart - (packed == 0 ? packedUntil : List[packed - 1].NextRestart) < 2 * Gap
            )
                packedUntil = List[packed++].NextRestart;
        }

        return moved;
    }

    /// <summary>Puts restarts off as far as more memory pressure demands, and returns those that have moved.</summary>
    public List<ServiceRecord> WidenGaps()
    {
        var (moved, previous) = (new List<ServiceRecord>(), clock.Now);
        foreach (var service in List)
        {
            var due = previous <= clock.Now ? SoonestAlone(service) : Math.Max(service.NextRestart, previous + Gap);
            if (due != service.NextRestart)
                moved.Add(service);
            (service.NextRestart, service.RestartDelay, previous) = (due, due - clock.Now, due);
        }

        return moved;
    }

    private long SoonestAlone(ServiceRecord service) =>
        Math.Max(clock.Now, Math.Max(service.EarliestRestart, service.RestartScheduledAt + Extra));

    private ServiceRecord? Neighbour(ServiceRecord service)
    {
        for (var i = List.Count - 1; i >= 0; i--)
        {
            var lead = service.NextRestart - List[i].NextRestart;
            if (List[i] != service && -Gap <= lead && lead < Gap)
                return List[i];
            if (platform.SortsRestarts && lead >= Gap)
                break;
        }

        return null;
    }
}
