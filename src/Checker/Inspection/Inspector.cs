using ServiceLaunch.Baselines;
using ServiceLaunch.Exploration;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>
/// Explores a real app from its minimum SDK up, the newest level first. Its declarations are checked, and its services
/// are searched with stated or assumed code.
/// </summary>
internal sealed class Inspector(InspectedApp app, ExploreOptions options)
{
    /// <summary>The default budget of all levels together.</summary>
    public const int StatesInAll = 600_000;

    /// <summary>The newest level gets this part of it. The others share what is left.</summary>
    private const int ShareOfNewest = 3;

    private const int FewestStates = 2000;

    private readonly LevelSearches searches = new(options);
    private readonly Replays replays = new();

    /// <summary>False for a manifest or an APK, so that one which passed with release 0.1.0 still does.</summary>
    public bool FailsOnExports { get; init; }

    /// <summary><paramref name="asked"/> narrows the levels, unless it is empty.</summary>
    public Report Inspect(IReadOnlyCollection<int> asked)
    {
        var levels = (asked.Count > 0 ? asked : Platform.Levels).OrderDescending().ToList();
        var installed = levels.FindAll(app.Manifest.InstallsOn);
        var inspected = installed
            .Select(
                (api, index) =>
                    Inspect(api, index == 0 ? Math.Min(ShareOfNewest, installed.Count) : installed.Count - index)
            )
            .ToList();

        var best = inspected
            .SelectMany(level => level.Occurrences)
            .GroupBy(each => each.Entry)
            .ToDictionary(same => same.Key, same => same.MinBy(each => each.Likelihood)!);
        var results = inspected.ConvertAll(level => ResultOf(level, Completed(level, best)));
        var sparesExport = results
            .SelectMany(result => result.Findings)
            .Any(finding => finding.Assessment is { Certainty: Certainty.Proved, Fails: false, IsInBaseline: false });
        var below = levels
            .Except(installed)
            .Where(_ => asked.Count > 0 || installed.Count == 0)
            .Select(api =>
                Result(api, Verdict.Skipped) with
                {
                    Note = $"below the minimum SDK, {app.Manifest.MinSdk}",
                }
            );
        var newerTarget = SetupWarnings.NewerTarget(
            app.Manifest.App,
            app.Manifest.Origins["targetSdk"].Location ?? new(app.Project.ManifestFiles[0])
        );
        return new("explore", [.. results, .. below])
        {
            Notes = InspectionNotes.Of(app, options, sparesExport),
            Warnings = newerTarget is null ? app.Warnings : [newerTarget, .. app.Warnings],
        };
    }

    private Level Inspect(int api, int shares)
    {
        var permissions = new PermissionCheck(app, app.At(Platform.Of(api)));
        var setup = permissions.Mended;
        var search = new AppSearch(app, setup);
        var budget =
            (int)Math.Min(StatesInAll, (StatesInAll - searches.Spent) / shares) / Math.Max(1, search.Plans.Count);
        var outcome = searches.Run(search.Plans, Math.Max(FewestStates, budget));
        var declared = permissions
            .Occurrences()
            .Concat(new ForegroundChecks(app, setup).Occurrences())
            .Concat(new ReceiverCheck(app, setup).Occurrences())
            .Concat(ExportCheck.Occurrences(app, setup))
            .ToList();

        // A check tells its finding better than a search does. Of two searches, the likelier run is kept.
        var all = declared
            .Concat(search.Occurrences(outcome).OrderBy(each => each.Likelihood))
            .DistinctBy(each => each.Entry);
        return new(
            setup,
            outcome,
            [.. all.Where(each => !IsHarmless(each)).Select(each => Ranking.RankedDown(each, app))]
        );
    }

    /// <summary>
    /// What a level's own searches found, ranked as the level that ranks it highest, and what the others' runs add.
    /// </summary>
    private IEnumerable<Occurrence> Completed(Level level, Dictionary<BaselineEntry, Occurrence> best)
    {
        var missed = best
            .Values.ExceptBy(level.Occurrences.Select(each => each.Entry), each => each.Entry)
            .Where(each =>
                options.IsBudgeted && each is { IsFromSearch: true, Finding.Kind: FindingKind.Crash or FindingKind.Anr }
            );
        return level
            .Occurrences.Select(each =>
                each with
                {
                    Likelihood = best[each.Entry].Likelihood,
                    Hints = best[each.Entry].Hints,
                }
            )
            .Concat(missed.Select(each => replays.At(level.Setup, each)).OfType<Occurrence>());
    }

    private static bool IsHarmless(Occurrence occurrence) =>
        Defect.All.Any(defect => defect.Id == occurrence.Cause && defect.IsHarmless);

    private bool Fails(Occurrence occurrence) =>
        occurrence.Finding.Kind == FindingKind.Defect ? options.Strict
        : options.FailsOnPossible ? occurrence.Likelihood != Likelihood.Unlikely
        : occurrence.Certainty == Certainty.Proved
            && (FailsOnExports || occurrence.Finding.Kind != FindingKind.Exposure);

    private Result ResultOf(Level level, IEnumerable<Occurrence> occurrences)
    {
        var (api, outcome) = (level.Setup.Api, level.Outcome);
        var findings = Findings.Of(occurrences, options.Baseline, Fails);
        var hasServices = app.Manifest.Services.Any(service => service.Enabled);
        return Result(api, outcome.VerdictOn(findings, hasOtherEvidence: hasServices)) with
        {
            States = outcome.States,
            Note =
                outcome.Planned > 0 ? outcome.Note
                : hasServices ? "only the system binds its services, so only their declarations were checked"
                : "there is no service to check; if libraries or [Service] attributes add some, "
                    + "give the project's folder after a build, its merged manifest or its APK",
            Findings = findings,
        };
    }

    private Result Result(int api, Verdict verdict) =>
        new(app.Manifest.Package.Text, "explore", api, verdict) { Location = new(app.Project.ManifestFiles[0]) };

    private sealed record Level(DeviceSetup Setup, LevelOutcome Outcome, List<Occurrence> Occurrences);
}
