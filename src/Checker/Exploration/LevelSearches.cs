using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// Makes the searches of one level after another. A level that cannot differ from an earlier one takes over its
/// outcome, so levels should come in the order of their budgets, the largest first.
/// </summary>
internal sealed class LevelSearches(ExploreOptions options)
{
    /// <summary>However many searches a level has, each gets at least this part of its budget.</summary>
    private const int SmallestShare = 5;

    private readonly SharedSearches<SearchOutcome> shared = new(options.Reductions);
    private int count;

    /// <summary>The states of the searches that were really made.</summary>
    public long Spent { get; private set; }

    /// <summary>Shares out a level's states, where the user has set no bound.</summary>
    public static int ShareOf(int budget, int searches) => budget / Math.Clamp(searches, 1, SmallestShare);

    /// <summary><paramref name="statesEach"/> counts only where the user has set no bound.</summary>
    public LevelOutcome Run(IReadOnlyList<SearchPlan> plans, int statesEach) =>
        new(
            [.. plans.Where(_ => options.IsInShard(count++)).Select(plan => (plan, Run(plan, statesEach)))],
            plans.Count,
            options
        );

    private SearchOutcome Run(SearchPlan plan, int states)
    {
        var search = new SearchOptions(
            options.Depth ?? (options.Seeds is null ? ExploreOptions.DefaultDepth : ExploreOptions.DefaultRandomDepth)
        )
        {
            MaxBytes = options.MaxBytes,
            Threads = options.Threads ?? Environment.ProcessorCount,
            Reductions = options.Reductions,
            Cancellation = options.Cancellation,
            OnProgress = options.OnProgress is not { } show
                ? null
                : (depth, seen) => show($"API {plan.Setup.Api}, {plan.Title}: depth {depth}, {seen:N0} states"),
        };
        search = search with { MaxStates = options.MaxStates ?? (options.IsBudgeted ? states : search.MaxStates) };
        return shared.Get(
            plan.Setup,
            plan.Question,
            platform => Search(plan, search with { Device = new() { Platform = platform } }, platform),
            outcome => outcome.At(plan.Setup)
        );
    }

    private SearchOutcome Search(SearchPlan plan, SearchOptions search, Platform platform)
    {
        var actionSpace = new ActionSpace(plan.Setup, plan.Focus, plan.Neighbours, options.Ops, platform, plan.Callers);
        var outcome = options.Seeds is { } seeds
            ? RandomSearch.Run(actionSpace, search, seeds)
            : Exploration.Search.Run(actionSpace, search);
        Spent += outcome.States;
        return outcome;
    }
}
