using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>Turns judged scenarios into results, and all of them into a report by cause.</summary>
internal sealed class Scorecard(CauseBook book, JudgeOptions options, KnownFailures known)
{
    public const string AllowedExcuse = "allowed";

    /// <summary>
    /// Later failures share the example of their cause, so that memory does not grow with their runs.
    /// </summary>
    private const int MostOwnRuns = 2000;

    private readonly List<Result> results = [];
    private readonly Dictionary<Cause, List<Result>> scenarios = [];
    private readonly Dictionary<Cause, Finding> examples = [];
    private readonly HashSet<Cause> failing = [];
    private readonly SortedSet<EventKind> ignored = [];
    private int ownRuns;

    /// <summary>The causes that some scenario has shown.</summary>
    public IReadOnlyCollection<Cause> Causes => scenarios.Keys;

    /// <summary>Whether a failure in a scenario is let pass for a reason other than its cause.</summary>
    public Func<Result, bool> IsExcused { get; init; } = known.Lists;

    public bool IsAllowed(Cause cause) => options.Allowed.Contains(cause.Id);

    public void Add(Result result) => results.Add(result);

    /// <param name="blank">The scenario's name and place.</param>
    /// <param name="judgements">One for each time that it was run.</param>
    /// <param name="deviations">All that they show, each with its cause.</param>
    public void Add(
        Result blank,
        IReadOnlyList<Judgement> judgements,
        IReadOnlyList<(Deviation Deviation, Cause Cause)> deviations
    )
    {
        ignored.UnionWith(judgements.SelectMany(each => each.Ignored));
        foreach (var (deviation, cause) in deviations.Where(each => each.Deviation == book.ExampleOf(each.Cause)))
            examples[cause] = Describe(deviation, cause) with { Location = blank.Location };
        var causes = deviations.DistinctBy(each => each.Cause).ToList();
        var result = Otherwise(blank, judgements);
        var fresh = causes.FindAll(each => !IsAllowed(each.Cause) && !known.Lists(each.Cause));
        if (fresh.Count > 0)
        {
            var findings = fresh.Select(each => FindingFor(blank, each.Deviation, each.Cause));
            result = result with { Verdict = Verdict.Failed, Note = null, Findings = [.. findings] };
        }

        var isKnown =
            result.Verdict == Verdict.Failed ? IsExcused(result) : causes.Exists(each => !IsAllowed(each.Cause));
        if (!isKnown)
            failing.UnionWith(fresh.Select(each => each.Cause));
        results.Add(isKnown ? KnownFailures.AsKnown(result) : result);
        foreach (var (_, cause) in causes)
        {
            scenarios.TryAdd(cause, []);
            scenarios[cause].Add(results[^1]);
        }
    }

    /// <summary>A run that was cut short has not passed.</summary>
    public void AddInterruption(int api) =>
        results.Add(new("the rest", "interrupted", api, Verdict.Inconclusive) { Note = "interrupted" });

    public Report ToReport(string command)
    {
        var seen = Causes.Select(cause => cause.Id).ToHashSet();
        List<FoundCause> found =
        [
            .. scenarios
                .OrderByDescending(each => each.Value.Count)
                .ThenBy(each => each.Key.Id, StringComparer.Ordinal)
                .Select(each => new FoundCause(each.Key.Id, each.Key.Summary, each.Key.Rule, ExampleOf(each.Key))
                {
                    Scenarios = each.Value,
                    Excuse =
                        failing.Contains(each.Key) ? null
                        : IsAllowed(each.Key) ? AllowedExcuse
                        : KnownFailures.Excuse,
                }),
        ];
        return new(command, [.. results.Select(result => known.FailIfStale(result, seen))])
        {
            Causes = found,
            Warnings = [.. Warnings(seen)],
        };
    }

    private static Finding Describe(Deviation deviation, Cause cause)
    {
        var finding = new DepartureText(deviation.Judgement, deviation.Departure).ToFinding();
        return finding with
        {
            Cause = cause.Id,
            Details = [$"Cause {cause.Id}: {cause.Summary}. {cause.Rule}", .. finding.Details],
        };
    }

    private static IEnumerable<Finding> RepairsOf(Judgement judgement) =>
        judgement.Repairs.Select(repair =>
        {
            var shown = new DepartureText(judgement, repair.Departure).ToFinding();
            return shown with
            {
                Id = repair.Defect.Id,
                Kind = FindingKind.Repair,
                Summary = $"the driver does the right thing where Android has the defect {repair.Defect.Id}",
                Details = [$"On Android: {repair.Defect.Cause}", $"It shows here: {shown.Summary}."],
            };
        });

    /// <summary>
    /// The result apart from its deviations. A run that was cut short does not take away from another that passed.
    /// </summary>
    private Result Otherwise(Result blank, IReadOnlyList<Judgement> judgements)
    {
        List<Finding> repairs = [.. judgements.SelectMany(RepairsOf).DistinctBy(finding => finding.Id)];
        var undecided = judgements.Select(each => each.Undecided).FirstOrDefault(why => why is not null);
        var skipped = judgements.Select(each => each.Skipped).FirstOrDefault(why => why is not null);
        (Verdict Verdict, string? Note) outcome =
            options.Strict && repairs.Count > 0 ? (Verdict.Failed, null)
            : undecided is not null ? (Verdict.Inconclusive, undecided)
            : judgements.Any(each => each.Skipped is null && each.HasEvidence) ? (Verdict.Passed, null)
            : (
                Verdict.Skipped,
                skipped ?? "no event was compared; the driver must list and give the events that it has"
            );
        return blank with
        {
            Verdict = outcome.Verdict,
            Note = outcome.Note,
            Findings = repairs,
            States = judgements.Sum(each => each.States),
        };
    }

    /// <summary>
    /// A random scenario is long and means nothing to anyone, so it shows the shortest run of its cause.
    /// </summary>
    private Finding FindingFor(Result blank, Deviation deviation, Cause cause) =>
        blank is { Topic: Topics.Random or Topics.ShortRuns, Location: null } || ++ownRuns > MostOwnRuns
            ? ExampleOf(cause)
            : Describe(deviation, cause);

    private Finding ExampleOf(Cause cause)
    {
        if (!examples.TryGetValue(cause, out var example))
            examples[cause] = example = Describe(book.ExampleOf(cause), cause);
        return example;
    }

    private IEnumerable<Warning> Warnings(HashSet<string> seen)
    {
        if (ignored.Count > 0)
            yield return new(
                "undeclared-events",
                $"the driver sent {string.Join(", ", ignored.Select(kind => kind.Word()))} without listing it in hello, so that was not compared; list it under events"
            );
        foreach (var id in options.Allowed.Where(id => !seen.Contains(id)))
            yield return new(
                "unused-allowance",
                $"{id} is allowed, but no scenario showed it; if it is mended, stop allowing it"
            );
    }
}
