using System.Diagnostics;
using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>Checks one spec at several levels, and decides what only the levels together can tell.</summary>
internal sealed class SpecLevels(Spec spec, CheckOptions options)
{
    private const string NothingCompared =
        "nothing was compared; put a check such as expect or never after the steps, "
        + "or write 'intended: [no-check]' to judge only Android's rules";

    private readonly SharedSearches<SearchSummary> searches = new(options.Reductions);

    public List<Result> Check(List<Scenario> levels)
    {
        var summaries = levels.ConvertAll(Search);
        var idle = IdleParts(levels, summaries);
        var results = summaries
            .Zip(levels, (summary, level) =>
                WithWarnings(
                    RequireEvidence(LacksChecks(level) ? summary.Result with { Warnings = [] } : summary.Result, level),
                    [.. level.Warnings, .. idle]
                )
            )
            .ToList();
        return spec.IsHeldToNewLevels ? results : NewLevels.Forgive(results);
    }

    private SearchSummary Search(Scenario level)
    {
        var start = Stopwatch.GetTimestamp();
        var summary = searches.Get(
            level.Setup,
            new Question(level),
            platform =>
                SpecSearch.Run(spec, level, options with { Device = options.Device with { Platform = platform } }),
            other => other with { Result = At(level.Setup, other.Result) }
        );
        return summary with { Result = summary.Result with { Elapsed = Stopwatch.GetElapsedTime(start) } };
    }

    private static Result At(DeviceSetup setup, Result other) =>
        other with
        {
            Api = setup.Api,
            Findings = [.. other.Findings.Select(finding => finding.At(setup))],
            Example = other.Example?.At(setup),
        };

    /// <summary>
    /// The parts that come into play at no level. If some seem idle, the levels that were not asked for are searched
    /// too, so that --api and --shard raise no false alarm.
    /// </summary>
    private List<Warning> IdleParts(List<Scenario> levels, List<SearchSummary> summaries)
    {
        var others = spec.Levels.Reverse().Where(level => !levels.Exists(asked => asked.Setup.Api == level.Setup.Api));
        var (suspicions, idle) = (new Suspicions(), new List<Warning>());
        foreach (var (index, summary) in summaries.Concat(others.Select(Search)).Index())
        {
            if (summary.Idle is null && index < summaries.Count && !IsForgivable(summary.Result))
                return [];
            suspicions.Merge(summary.Idle ?? new());
            var suspected = suspicions.Confirmed().Where(warning => !spec.Intentions.Cover(warning));
            idle = [.. index < summaries.Count ? suspected : suspected.Where(idle.Contains)];
            if (idle.Count == 0 && index >= summaries.Count - 1)
                break;
        }

        return idle;
    }

    /// <summary>
    /// A spec with a check for each of the old levels may have none for one between them. That no check mentions what
    /// happens there is then no mistake.
    /// </summary>
    private bool LacksChecks(Scenario level) =>
        !spec.IsHeldToNewLevels
        && spec.Levels.Where(old => Platform.DefaultLevels.Contains(old.Setup.Api))
            .All(old => Checks(old) > Checks(level));

    private static int Checks(Scenario level) => level.Stages.Count(stage => stage is CheckStage);

    private bool IsForgivable(Result result) => !spec.IsHeldToNewLevels && NewLevels.Has(result);

    /// <summary>
    /// A pass needs evidence. A spec whose checks are all for other levels has nothing to say of this one.
    /// </summary>
    private Result RequireEvidence(Result result, Scenario level) =>
        result is not { Verdict: Verdict.Passed, Compared: 0 }
        || !options.RequiresEvidence
        || spec.Intentions.Cover(WarningIds.NoCheck)
            ? result
        : !level.HasChecks && spec.Levels.Any(other => other.HasChecks)
            ? result with
            {
                Verdict = Verdict.Skipped,
                Note = "no check is for this level; Android's rules hold",
            }
        : result with { Verdict = Verdict.Inconclusive, Note = NothingCompared };

    private Result WithWarnings(Result result, IEnumerable<Warning> more)
    {
        var warnings = more.Concat(result.Warnings).Where(warning => !spec.Intentions.Cover(warning)).ToList();
        var isOrderMeant = !warnings.Exists(warning => warning.Id == WarningIds.HashOrder);
        return result with
        {
            Warnings = warnings,
            Findings = [.. result.Findings.Where(finding => !isOrderMeant || finding.Id != WarningIds.HashOrder)],
        };
    }

    /// <summary>All of a scenario but its setup. Two levels that ask the same question may share one search.</summary>
    private sealed record Question(Scenario Scenario)
    {
        public bool Equals(Question? other) =>
            other is { Scenario: var its }
            && Scenario.Launches == its.Launches
            && Scenario.Faults.SequenceEqual(its.Faults)
            && Scenario.Reports.SequenceEqual(its.Reports)
            && Likeness.AreAlike(Scenario.Stages, its.Stages, AreAlike);

        public override int GetHashCode() => Scenario.Stages.Count;

        private static bool AreAlike(Stage one, Stage other) =>
            (one, other) switch
            {
                (CheckStage, CheckStage) => one.Location == other.Location,
                (ParallelStage first, ParallelStage second) => Likeness.AreAlike(
                    first.Branches,
                    second.Branches,
                    Enumerable.SequenceEqual
                ),
                _ => one == other,
            };
    }
}
