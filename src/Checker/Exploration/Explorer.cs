using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>Explores an app at each level, and says each thing once.</summary>
internal sealed class Explorer(ExplorationTarget subject, ExploreOptions options)
{
    public const int DefaultRandomDepth = 40;
    private const int DefaultDepth = 8;
    private const int DefaultStatesPerLevel = 300_000;
    private const int FewestDefaultStates = 60_000;
    private const int MostNamed = 8;

    private readonly SortedSet<string> harmless = new(StringComparer.Ordinal);
    private int searchCount;

    private bool IsBudgeted => options is { Depth: null, MaxStates: null, Seeds: null };

    public Report Explore(IReadOnlyCollection<int> levels)
    {
        var results = subject
            .Levels.Where(setup => levels.Count == 0 || levels.Contains(setup.Api))
            .Select(Explore)
            .ToList();
        string?[] notes =
        [
            .. subject.Notes,
            harmless.Count == 0 ? null : $"Also met, and harmless to an app: {string.Join(", ", harmless)}.",
            IsBudgeted
                ? $"Default bounds: at most {DefaultDepth} outside steps and about {DefaultStatesPerLevel:N0} states at each level. --depth or --random goes further."
                : null,
        ];
        return new("explore", results) { Notes = [.. notes.OfType<string>()] };
    }

    private Result Explore(DeviceSetup setup)
    {
        var plans = SearchPlan.For(setup, subject.IsSearched);
        var outcomes = plans
            .Where(_ => options.IsInShard(searchCount++))
            .Select(plan => (Plan: plan, Outcome: Run(plan, plans.Count)))
            .ToList();
        var seen = outcomes.SelectMany(each =>
            each.Outcome.Discoveries.Select(Attributed)
                .Select(discovery => (discovery, ServicesOf(discovery, each.Plan)))
        );
        var findings = Merge(subject.Manifest is null ? seen : seen.Concat(ExportedServices.In(setup, setup.Apps[0])));
        var cutShort = outcomes
            .Select(each => each.Outcome.End)
            .FirstOrDefault(end => end != SearchEnd.Complete && !(IsBudgeted && end == SearchEnd.StateBound));
        var verdict =
            findings.Exists(Fails) ? Verdict.Failed
            : cutShort != SearchEnd.Complete ? Verdict.Inconclusive
            : outcomes.Count == 0 && plans.Count > 0 ? Verdict.Skipped
            : Verdict.Passed;
        return new(subject.Name, "explore", setup.Api, verdict)
        {
            Location = subject.Location,
            States = outcomes.Sum(each => each.Outcome.States),
            Note =
                plans.Count == 0 ? "there is no service to search"
                : outcomes.Count == 0 ? "left to other shards"
                : Reach(outcomes.Min(each => each.Outcome.Depth), cutShort),
            Findings = findings,
        };
    }

    private SearchOutcome Run(SearchPlan plan, int planCount)
    {
        var search = new SearchOptions(options.Depth ?? (options.Seeds is null ? DefaultDepth : DefaultRandomDepth))
        {
            MaxBytes = options.MaxBytes,
            Threads = options.Threads ?? Environment.ProcessorCount,
            Cancellation = options.Cancellation,
            OnProgress = options.OnProgress is not { } show
                ? null
                : (depth, states) =>
                    show(
                        $"API {plan.ActionSpace.Setup.Api}, {plan.StandsFor[0].SimpleName}: depth {depth}, {states:N0} states"
                    ),
        };
        if (options.Seeds is { } seeds)
            return RandomSearch.Run(plan.ActionSpace, search, seeds);
        var maxStates = options.MaxStates
            ?? (IsBudgeted ? Math.Max(FewestDefaultStates, DefaultStatesPerLevel / planCount) : search.MaxStates);
        return Search.Run(plan.ActionSpace, search with { MaxStates = maxStates });
    }

    private bool Fails(Finding finding) =>
        finding.Kind is not (FindingKind.Defect or FindingKind.Exposure)
        || (options.Strict && finding.Kind == FindingKind.Defect);

    private string Reach(int depth, SearchEnd cutShort)
    {
        var reach =
            options.Seeds is { } seeds ? $"{seeds.Count:N0} random runs of up to {depth} outside steps"
            : depth < 0 ? "not complete to any depth"
            : $"complete to depth {depth}";
        return cutShort switch
        {
            SearchEnd.StateBound => $"stopped at the bound on states; {reach}",
            SearchEnd.MemoryBound => $"{MemoryBound.Note}; {reach}",
            SearchEnd.Interrupted => $"interrupted{(options.Seeds is null ? $"; {reach}" : "")}",
            _ => reach,
        };
    }

    /// <summary>A missed startForeground strikes a process. The run shows which service it was about.</summary>
    private static Discovery Attributed(Discovery discovery)
    {
        var finding = discovery.Finding;
        if (
            finding.Details is not [ForegroundDeadline.MissedMessage, ..]
            || finding.Run!.Steps.LastOrDefault(step => step.Op == Op.StartForegroundService)?.Intent?.Component
                is not { } service
        )
            return discovery;
        var outcome = finding.Kind == FindingKind.Crash ? "crashes" : "is declared not responding";
        return discovery with
        {
            Finding = finding with
            {
                Subject = service,
                Summary = $"{service.SimpleName} misses its startForeground, and its process {outcome}",
            },
        };
    }

    /// <summary>
    /// What befalls the one service in focus befalls all that it stands for. What befalls a neighbour shows in that
    /// one's own search.
    /// </summary>
    private static IReadOnlyList<Name> ServicesOf(Discovery discovery, SearchPlan plan) =>
        plan.ActionSpace.Focus.Count == 1 && plan.ActionSpace.Focus.Contains(discovery.Finding.Subject)
            ? plan.StandsFor
            : [];

    private List<Finding> Merge(IEnumerable<(Discovery Discovery, IReadOnlyList<Name> Services)> seen)
    {
        var findings = new List<Finding>();
        foreach (
            var same in seen.GroupBy(each =>
                subject.Manifest is null ? each.Discovery.Key : each.Discovery.Key.Split(" of ")[0]
            )
        )
        {
            var finding = same.Select(each => each.Discovery.Finding).MinBy(each => each.Run!.OutsideSteps)!;
            if (subject.Manifest is not null && Defect.All.Any(defect => defect.Id == finding.Id && defect.IsHarmless))
            {
                harmless.Add(finding.Id);
                continue;
            }

            var others = same.SelectMany(each => each.Services)
                .Distinct()
                .Where(service => service != finding.Subject)
                .ToList();
            findings.Add(
                finding with
                {
                    Location = LocationOf(finding.Subject),
                    Details =
                        others.Count == 0 ? finding.Details : [Likewise(others, finding.Kind), .. finding.Details],
                }
            );
        }

        return [.. findings.OrderBy(finding => finding.Kind).ThenBy(finding => finding.Run!.OutsideSteps)];
    }

    /// <summary>What the author has to mend service by service is listed in full.</summary>
    private static string Likewise(List<Name> services, FindingKind kind)
    {
        var names = services
            .Take(kind == FindingKind.Defect ? MostNamed : services.Count)
            .Select(service =>
                services.Count(other => other.SimpleName == service.SimpleName) > 1
                    ? service.Text.Split('/', 2)[1]
                    : service.SimpleName
            )
            .ToList();
        return $"Likewise: {string.Join(", ", names)}{(names.Count < services.Count ? $" and {services.Count - names.Count} more" : "")}.";
    }

    private Location? LocationOf(Name? service) =>
        subject.Manifest is { App: var app } manifest
        && app.Services.FirstOrDefault(each => app.ComponentOf(each) == service) is { } declared
            ? manifest.LocationOf(declared)
            : null;
}
