using ServiceLaunch.Reports;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Library;

/// <summary>
/// Runs a test body once for each schedule. The user's objects can be neither copied nor compared, so each run starts
/// from the boot and none is skipped. Runs with fewer detours come first; after a failure the search goes on only where
/// a shorter one could be.
/// </summary>
internal sealed class ReplaySearch(TestApp app, Action<TestDevice> body, TestOptions options)
{
    private const string Advice =
        "Raise TestOptions.MaxRuns, or narrow the search with fewer Kills, with KillOnly, or with Settle between calls.";

    private readonly ThreadGuard threads = new(followsTest: false);
    private readonly SortedSet<string> defects = new(StringComparer.Ordinal);
    private readonly Queue<Branch> waiting = new([new(null, [], 0)]);
    private readonly MemoryBound memory = new();
    private (Schedule Schedule, CheckFailedException Failure)? shortest;
    private InconclusiveException? bound;
    private int runs;

    private int StepsToBeat => shortest?.Failure.Steps ?? int.MaxValue;

    public CheckSummary Search()
    {
        while (waiting.TryDequeue(out var branch))
        {
            if (branch.Steps < StepsToBeat)
                Explore(new(branch));
        }

        if (shortest is var (schedule, _))
            throw Explain(schedule);
        return bound is null ? new(runs, [.. defects]) : throw bound;
    }

    public void Replay(ReplayToken token)
    {
        var schedule = new Schedule(new(token.Last, [], 0));
        var ending = RunOnce(schedule, records: true);
        if (ending is CheckFailedException failure)
            throw failure.With(token, "This is the run of the token.");
        if (ending is InconclusiveException)
            throw ending;
        if (ending is not null || !schedule.IsUsedUp)
            throw new NondeterminismException(
                $"The token {token} does not fit: the app, the test body or the options have changed since it was made."
            );
    }

    private void Explore(Schedule schedule)
    {
        var ending = RunFaithfully(schedule, records: false);

        // Otherwise the end of a run is never repeated, and a search of one run would check nothing.
        if (++runs == 1 && ending is not InconclusiveException)
            Repeat(schedule, ending, records: false);
        if (ending is CheckFailedException failure && failure.Steps < StepsToBeat)
            shortest = (schedule, failure);
        if (ending is InconclusiveException || memory.IsReachedNowAndThen())
        {
            bound =
                ending as InconclusiveException
                ?? new($"Inconclusive: {MemoryBound.Note}, after {SafeText.Count(runs, "run")} without a failure.");
            waiting.Clear();
            return;
        }

        foreach (var branch in schedule.Branches.TakeWhile(branch => branch.Steps < StepsToBeat))
        {
            if (runs + waiting.Count < options.MaxRuns)
                waiting.Enqueue(branch);
            else
                bound ??= new(
                    $"Inconclusive: none of the first {SafeText.Count(options.MaxRuns, "run")} fails, but there are more. {Advice}"
                );
        }
    }

    private CheckFailedException Explain(Schedule schedule)
    {
        var failure = (CheckFailedException)Repeat(schedule, shortest!.Value.Failure, records: true)!;
        var note = bound is null
            ? $"No shorter run fails ({SafeText.Count(runs, "run")} tried)."
            : $"It is the shortest found in {SafeText.Count(runs, "run")}; the search hit a bound.";
        return failure.With(new(options.Api, options.Kills, schedule.Last), note);
    }

    private Exception? Repeat(Schedule first, Exception? firstEnding, bool records)
    {
        var second = new Schedule(first.Again);
        var ending = RunFaithfully(second, records);
        var (before, now) = (Outcome(firstEnding), Outcome(ending));
        return before == now && second.Again.Steps == first.Again.Steps
            ? ending
            : throw second.Diverged($"it ends with {now}, and before with {before} after {first.Again.Steps}");

        static string Outcome(Exception? ending) =>
            ending is null ? "a pass" : $"'{(ending as CheckFailedException)?.Finding?.Summary ?? "no verdict"}'";
    }

    private Exception? RunFaithfully(Schedule schedule, bool records)
    {
        var ending = RunOnce(schedule, records);
        if (ending is NondeterminismException)
            throw ending;
        return schedule.IsUsedUp
            ? ending
            : throw schedule.Diverged(
                $"the run ends earlier than before{(ending?.InnerException is { } cause ? $", with {cause.GetType().Name}" : "")}"
            );
    }

    private Exception? RunOnce(Schedule schedule, bool records)
    {
        var simulation = new Simulation(app, options, schedule, threads, records);
        try
        {
            body(new TestDevice(simulation));
            simulation.StepScheduler.Finish();
        }
        catch (Exception e)
        {
            if (simulation.Ending is null)
                simulation.End(simulation.FailureOfBody(e));
        }

        threads.ThrowIfStrayed();
        defects.UnionWith(simulation.Defects);
        return simulation.Ending;
    }
}
