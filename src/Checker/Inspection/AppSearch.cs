using ServiceLaunch.Exploration;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>
/// The searches of a real app at one level. Each kind of service gets one with every call. A foreground service whose
/// source was seen gets another with only the calls that were seen, so that its run is one that the app may take.
/// </summary>
internal sealed class AppSearch
{
    private readonly InspectedApp app;
    private readonly Dictionary<Name, ServiceInfo> services;
    private readonly HashSet<SearchPlan> narrowed;

    public AppSearch(InspectedApp app, DeviceSetup setup)
    {
        var declared = setup.Apps[0];
        (this.app, services) = (app, declared.Services.ToDictionary(declared.ComponentOf));
        narrowed = new(Narrowed(setup), ReferenceEqualityComparer.Instance);
        Plans = [.. narrowed, .. SearchPlan.OneByOne(setup, app.Callers, app.IsSearched).Select(WithIdleNeighbour)];
    }

    public IReadOnlyList<SearchPlan> Plans { get; }

    public IEnumerable<Occurrence> Occurrences(LevelOutcome level) =>
        from search in level.Searches
        from found in search.Outcome.Discoveries
        let discovery = found.Attributed()
        where
            !search.Plan.Neighbours.Contains(discovery.Finding.Subject) || discovery.Finding.Kind == FindingKind.Defect
        from service in search.Plan.StandsFor
        select Ranked(Of(discovery, service, search.Plan), services[service], narrowed.Contains(search.Plan));

    /// <summary>
    /// A neighbour only keeps the process busy. With code of its own, its crash could hide the same in the focus.
    /// </summary>
    private static SearchPlan WithIdleNeighbour(SearchPlan plan)
    {
        var declared = plan.Setup.Apps[0];
        if (plan.Neighbours.Count == 0 || plan.Setup.ScriptedCalls.Any(call => call.Intent is not null))
            return plan;
        var idle = declared.Services.Select(each =>
            plan.Neighbours.Contains(declared.ComponentOf(each)) ? new ServiceInfo(each.ClassName, each.Process) : each
        );
        return plan with
        {
            Setup = plan.Setup with { Apps = [declared with { Services = [.. idle] }] },
            Callers = plan.Callers.Where(each => plan.Focus.Contains(each.Key)).ToDictionary(),
        };
    }

    private IEnumerable<SearchPlan> Narrowed(DeviceSetup setup)
    {
        var hinted =
            from each in services
            where
                each.Value.Enabled
                && app.IsSearched(each.Value)
                && InspectedApp.Promotes(each.Value)
                && !IsStated(each.Key)
            let hints = app.HintsOf(each.Value)
            where hints is { CaughtPromotion: null }
            let info = each.Value with
            {
                StartResult = hints.NotSticky is null ? StartResult.Sticky : StartResult.NotSticky,
            }
            let callers = Ranking.CallersIn(hints)
            group (Name: each.Key, Info: info) by (
                callers,
                info.StartResult,
                info.ForegroundTypes,
                info.Isolated,
                info.StopWithTask,
                IsLocal: info.Process == setup.Apps[0].Process
            );
        return hinted.Select(alike => new SearchPlan(
            setup.With(alike.First().Info),
            [alike.First().Name],
            [],
            [.. alike.Select(each => each.Name)]
        )
        {
            Callers = new Dictionary<Name, Callers> { [alike.First().Name] = alike.Key.callers },
        });
    }

    private bool IsStated(Name service) => app.Callers.ContainsKey(service) || app.IsDescribed(services[service]);

    /// <summary>
    /// The run stays that of the service in focus, but an app's own fault is told of the one that it befalls.
    /// </summary>
    private Occurrence Of(Discovery discovery, Name service, SearchPlan plan)
    {
        var (finding, focus) = (discovery.Finding, plan.Focus[0]);
        if (discovery.Cause == Causes.StopRace)
            finding = finding with
            {
                Summary = $"{focus.SimpleName} is stopped before it has called startForeground, and the app crashes",
            };
        if (service != focus && finding.Summary.StartsWith(focus.SimpleName, StringComparison.Ordinal))
            finding = finding with { Summary = service.SimpleName + finding.Summary[focus.SimpleName.Length..] };
        return app.Occurrence(discovery.Cause, services[service], finding) with { IsFromSearch = true };
    }

    /// <summary>No code meets the deadline if its process is killed before the start reaches it.</summary>
    private static bool IsBeyondMending(Occurrence occurrence, ServiceInfo service) =>
        occurrence.Cause == Causes.MissedDeadline
        && InspectedApp.Promotes(service)
        && occurrence.Finding.Run!.Steps.Any(step => step.Op == Op.Kill);

    private Occurrence Ranked(Occurrence occurrence, ServiceInfo service, bool isNarrowed) =>
        occurrence.Finding.Kind == FindingKind.Defect ? occurrence
        : IsStated(occurrence.Service)
            ? (IsBeyondMending(occurrence, service) ? occurrence : Ranking.Stated(occurrence, app))
        : app.HintsOf(service) is { } hints ? Ranking.Ranked(occurrence, hints, isNarrowed)
        : occurrence;
}
