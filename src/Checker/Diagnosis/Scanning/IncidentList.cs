using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>The incidents of a log: one for each cause and service, however often it shows.</summary>
internal sealed class IncidentList
{
    /// <summary>Further services with the same cause are not told apart.</summary>
    private const int MostServices = 40;

    private readonly Dictionary<Cause, List<Incident>> byCause = new(ReferenceEqualityComparer.Instance);

    /// <summary>Null if the cause has as many services as are kept, and this is none of them.</summary>
    public Incident? For(Cause cause, ServiceName? service, long order)
    {
        if (!byCause.TryGetValue(cause, out var incidents))
            byCause[cause] = incidents = [];
        if (incidents.Find(incident => ServiceName.MayBeSame(incident.Service, service)) is { } known)
        {
            known.Package ??= service?.Package;
            return known;
        }

        if (incidents.Count == MostServices)
            return null;
        incidents.Add(new(cause, service) { Order = order });
        return incidents[^1];
    }

    /// <summary>The incidents of each cause, with the causes in the order in which they first show.</summary>
    public List<List<Incident>> Conclude()
    {
        foreach (var incidents in byCause.Values)
            MergeVagueNames(incidents);
        Replace(CauseCatalogue.Get(CauseIds.PromotionNotAllowed), CauseCatalogue.Get(CauseIds.RestartNotAllowed));
        return [.. byCause.Values.Where(each => each.Count > 0).OrderBy(each => each.Min(one => one.Order))];
    }

    /// <summary>
    /// A sign with no name, a cut name or the name of a base class is about the service that others name.
    /// </summary>
    private static void MergeVagueNames(List<Incident> incidents)
    {
        foreach (var vague in incidents.OrderBy(Precision).ToList())
        {
            var better = incidents.FindAll(other => Precision(other) > Precision(vague) || IsCutFrom(vague, other));
            if (better.Count == 0)
                continue;
            incidents.Remove(vague);
            if (better.FindAll(other => Precision(other) == better.Max(Precision)) is [var only])
                only.Absorb(vague);
            else
                better[0].Order = Math.Min(better[0].Order, vague.Order);
        }
    }

    private static int Precision(Incident incident) =>
        incident.Service switch
        {
            null => 0,
            { IsFromFrame: true } => 1,
            _ => 2,
        };

    private static bool IsCutFrom(Incident cut, Incident whole) =>
        cut.Service?.Class is { } part
        && !part.EndsWith("Service", StringComparison.Ordinal)
        && whole.Service?.Class is { } name
        && name.Length > part.Length
        && name.StartsWith(part, StringComparison.Ordinal);

    /// <summary>Where one service has both causes, the special one says all that the general one does.</summary>
    private void Replace(Cause general, Cause special)
    {
        if (!byCause.TryGetValue(general, out var generals) || !byCause.TryGetValue(special, out var specials))
            return;
        foreach (var incident in generals.ToList())
        {
            var same = specials.Find(other =>
                ServiceName.MayBeSame(other.Service, incident.Service)
                || Math.Min(Precision(other), Precision(incident)) < 2
            );
            same?.Absorb(incident);
            if (same is not null)
                generals.Remove(incident);
        }
    }
}
