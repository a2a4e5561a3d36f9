using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>Explores the apps of a spec at each level. Their code is stated, so all that is found is proved.</summary>
internal sealed class Explorer(ExplorationTarget target, ExploreOptions options)
{
    private const int StatesPerLevel = 300_000;

    /// <summary>The budget of all levels together, so that more levels take no more time.</summary>
    private const int StatesInAll = 4 * StatesPerLevel;

    /// <summary>For a level that nobody asked for. What it shows is only a warning.</summary>
    private const int StatesPerUnaskedLevel = 10_000;

    private readonly LevelSearches searches = new(options);

    /// <summary><paramref name="levels"/> narrows those of the spec, unless it is empty.</summary>
    public Report Explore(IReadOnlyCollection<int> levels)
    {
        var setups = target.Levels.Where(setup => levels.Count == 0 || levels.Contains(setup.Api)).ToList();
        var isHeld =
            target.IsHeldToNewLevels
            || levels.Count > 0
            || !setups.Exists(setup => Platform.DefaultLevels.Contains(setup.Api));
        var asked = setups.FindAll(setup => isHeld || Platform.DefaultLevels.Contains(setup.Api));
        var budget = Math.Min(StatesPerLevel, StatesInAll / Math.Max(1, asked.Count));
        var results = asked.ConvertAll(setup => Explore(setup, budget));
        var unasked = setups.Except(asked).Select(setup => Explore(setup, StatesPerUnaskedLevel)).ToList();
        var hasFailed = results.Exists(result => result.Verdict == Verdict.Failed);
        var bounds =
            $"Default bounds: at most {ExploreOptions.DefaultDepth} outside steps and about {budget:N0} states at each level"
            + (unasked.Count > 0 ? $", {StatesPerUnaskedLevel:N0} at one that the spec does not name" : "")
            + ". --depth or --random goes further.";
        return new(
            "explore",
            [.. results.Concat(hasFailed ? unasked : unasked.Select(Forgiven)).OrderBy(result => result.Api)]
        )
        {
            Notes = options.IsBudgeted ? [bounds] : [],
            Warnings = target.Warnings,
        };
    }

    /// <summary>
    /// What befalls the one service in focus befalls all that it stands for. What befalls a neighbour shows in that
    /// one's own search.
    /// </summary>
    private static IEnumerable<Occurrence> OccurrencesOf(Discovery discovery, SearchPlan plan)
    {
        var subject = discovery.Finding.Subject ?? plan.Setup.Apps[0].Package;
        return (plan.Focus is [var only] && only == subject ? plan.StandsFor : [subject]).Select(
            service => new Occurrence(discovery.Cause, service, discovery.Finding)
            {
                Key = discovery.Key,
                Certainty = Certainty.Proved,
            }
        );
    }

    /// <summary>
    /// A spec that passed before there were more levels keeps its exit code, and that level is not passed.
    /// </summary>
    private Result Forgiven(Result result)
    {
        if (result.Verdict is Verdict.Passed or Verdict.Skipped || options.Cancellation.IsCancellationRequested)
            return result;
        var failure = result.Findings.FirstOrDefault(finding => finding.Assessment!.Fails);
        var what = failure is null
            ? $"is inconclusive at a new level: {result.Note}"
            : $"fails at a new level: {failure.Summary}";
        return result with
        {
            Verdict = Verdict.Skipped,
            Findings =
            [
                .. result.Findings.Select(finding =>
                    finding with
                    {
                        Assessment = finding.Assessment! with { Fails = false },
                    }
                ),
            ],
            Warnings =
                result.States == 0
                    ? []
                    :
                    [
                        new Warning(
                            WarningIds.NewLevel,
                            $"the spec {what}. It names no such level, so this fails nothing; --api all, or 'api: all' in the spec, makes it count",
                            target.Location
                        ),
                    ],
        };
    }

    private Result Explore(DeviceSetup setup, int budget)
    {
        var plans = SearchPlan.For(setup, target.Callers);
        var level = searches.Run(plans, LevelSearches.ShareOf(budget, plans.Count));
        var occurrences = level.Searches.SelectMany(each =>
            each.Outcome.Discoveries.SelectMany(discovery => OccurrencesOf(discovery.Attributed(), each.Plan))
        );
        var findings = Findings.Of(occurrences, options.Baseline, each =>
            options.Strict || each.Finding.Kind != FindingKind.Defect
        );
        return new(target.Name, "explore", setup.Api, level.VerdictOn(findings))
        {
            Location = target.Location,
            States = level.States,
            Note = level.Planned == 0 ? $"{level.Note}; declare one that is enabled" : level.Note,
            Findings = findings,
        };
    }
}
