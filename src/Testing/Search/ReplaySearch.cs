using ServiceLaunch.Reports;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Library;

/// <summary>
/// Runs a test body once for each schedule. The user's objects can be neither copied nor compared, so each run starts
/// from the boot and none is skipped. Within a stage, runs with fewer detours come first.
/// </summary>
/// <param name="runner">Makes the runs.</param>
/// <param name="stages">The bound.</param>
/// <param name="causeOf">
/// Tells failures apart, to find the shortest of each. Without it, a search that has a failure goes on only where a
/// shorter one could be.
/// </param>
internal sealed class ReplaySearch(Runner runner, Stages stages, Func<CheckFailedException, string>? causeOf = null)
{
    private readonly MemoryBound memory = new();
    private readonly Dictionary<string, (Schedule Schedule, CheckFailedException Failure)> failures = [];
    private readonly List<InconclusiveException> gaps = [];
    private Queue<Branch> waiting = new([new(null, [], 0)]);
    private Queue<Branch> nextStage = [];
    private int stepsToBeat = int.MaxValue;
    private int maxRuns = runner.Options.MaxRuns;
    private int stage;
    private long steps;
    private bool stageIsCut;
    private bool nextStageIsCut;

    public int Runs { get; private set; }

    /// <summary>The last stage that was searched in full, or null if there is none beyond it.</summary>
    public int? Reached { get; private set; }

    /// <summary>Why the required stages are not complete.</summary>
    public InconclusiveException? Bound { get; private set; }

    /// <summary>Each thing that is not modelled and has ended a run.</summary>
    public IReadOnlyList<InconclusiveException> Gaps => gaps;

    /// <summary>Returns if each run passes, and otherwise throws the shortest failure.</summary>
    public CheckSummary Check()
    {
        Search();
        if (Failures().FirstOrDefault() is { } failure)
            throw failure;
        if ((gaps.FirstOrDefault() ?? Bound) is { } inconclusive)
            throw inconclusive;
        var summary = new CheckSummary(Runs, runner.Defects) { Preemptions = Reached, Warnings = runner.Warnings };
        return runner.Options.FailOnWarnings && summary.Warnings.Count > 0
            ? throw new CheckFailedException($"{summary}\nTestOptions.FailOnWarnings makes that a failure.")
            : summary;
    }

    public void Search()
    {
        do
        {
            while (waiting.TryDequeue(out var branch))
            {
                if (steps > (stage <= stages.Required ? stages.Effort : stages.Effort / 5))
                    Cut(() =>
                        TooLarge($"the search has spent its {SafeText.Count(steps, "step")}, and there are more runs")
                    );
                else if (branch.Steps < stepsToBeat)
                    Explore(branch);
            }
        } while (Rise());
    }

    /// <summary>The shortest run of each cause, shortest first.</summary>
    public IEnumerable<CheckFailedException> Failures()
    {
        var tried = SafeText.Count(Runs, "run");
        var within =
            Reached is { } bound && causeOf is null ? $" with at most {SafeText.Count(bound, "preemption")}" : "";
        var note = stageIsCut
            ? $"It is the shortest found in {tried}; the search hit a bound."
            : $"No shorter run{within} fails ({tried} tried).";
        return failures
            .Values.OrderBy(found => Rank(found.Failure))
            .Select(found => runner.Explain(found.Schedule, found.Failure, note));
    }

    /// <summary>Among the runs of one cause, one that assumes nothing is the better evidence.</summary>
    private (bool Assumes, int Steps) Rank(CheckFailedException failure) =>
        (causeOf is not null && failure.Assumptions.Count > 0, failure.Steps);

    private bool Rise()
    {
        if (stageIsCut)
        {
            Reached = stage - 1;
            return false;
        }

        var hasMore = nextStage.Count > 0 || nextStageIsCut;
        Reached = hasMore ? stage : null;
        if (!hasMore || stage == stages.Last || stepsToBeat < int.MaxValue)
            return false;
        if (stage == stages.Required)
            maxRuns = (int)Math.Min(maxRuns, (long)Runs + stages.SpareRuns);
        if (stage >= stages.Required && (nextStageIsCut || Runs + nextStage.Count > maxRuns))
            return false;
        (waiting, nextStage, stage) = (nextStage, [], stage + 1);
        if (nextStageIsCut)
            Cut(TooManyRuns);
        nextStageIsCut = false;
        return true;
    }

    private void Explore(Branch branch)
    {
        var (schedule, ending) = runner.Run(branch);
        steps += schedule.Again.Steps;

        // Otherwise the end of a run is never repeated, and a search of one run would check nothing.
        if (++Runs == 1 && ending is not InconclusiveException)
            runner.Repeat(schedule, ending, records: false);
        if (ending is CheckFailedException failure)
            Keep(schedule, failure);
        if (ending is InconclusiveException gap && causeOf is not null)
        {
            if (
                !gaps.Exists(known => known.Message == gap.Message)
                && (gap.IsGap || gaps.TrueForAll(known => known.IsGap))
            )
                gaps.Add(gap);
            if (!gap.IsGap)
                return;
        }
        else if (ending is InconclusiveException || memory.IsReachedNowAndThen())
        {
            Bound =
                ending as InconclusiveException
                ?? new($"Inconclusive: {MemoryBound.Note}, after {SafeText.Count(Runs, "run")} without a failure.");
            stageIsCut = true;
            waiting.Clear();
            return;
        }

        foreach (var next in schedule.Branches.TakeWhile(each => each.Steps < stepsToBeat))
            Enqueue(next);
    }

    private void Keep(Schedule schedule, CheckFailedException failure)
    {
        var cause = causeOf?.Invoke(failure) ?? "";
        if (failures.TryGetValue(cause, out var known) && Rank(known.Failure).CompareTo(Rank(failure)) <= 0)
            return;
        failures[cause] = (schedule, failure);
        if (causeOf is null)
            stepsToBeat = failure.Steps;
    }

    private void Enqueue(Branch branch)
    {
        if (!branch.IsCostly && Runs + waiting.Count < maxRuns)
            waiting.Enqueue(branch);
        else if (!branch.IsCostly)
            Cut(TooManyRuns);
        else if (stage < stages.Last && Runs + waiting.Count + nextStage.Count < maxRuns)
            nextStage.Enqueue(branch);
        else
            nextStageIsCut = true;
    }

    private void Cut(Func<InconclusiveException> why)
    {
        stageIsCut = true;
        if (stage <= stages.Required)
            Bound ??= why();
    }

    private InconclusiveException TooManyRuns()
    {
        var first = SafeText.Count(maxRuns, "run");
        return TooLarge(
            failures.Count == 0
                ? $"none of the first {first} fails, but there are more"
                : $"there are more than {first}"
        );
    }

    private InconclusiveException TooLarge(string why)
    {
        var below = SafeText.Count(stage - 1, "preemption");
        var done =
            stage > 0 && causeOf is null
                ? $" All with at most {below} pass, which TestOptions.Preemptions can accept."
                : "";
        return new($"Inconclusive: {why}.{done} {stages.Advice}");
    }
}
