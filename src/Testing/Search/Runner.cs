namespace ServiceLaunch.Library;

/// <summary>Makes single runs of a test body, and checks that each repeats the run that it branches from.</summary>
internal sealed class Runner(AppDefinition app, Action<Simulation> body, TestOptions options, SearchMemory memory)
{
    private readonly SortedSet<string> defects = new(StringComparer.Ordinal);
    private bool hasRunCode;

    public TestOptions Options => options;

    /// <summary>The call that makes the run of a token again.</summary>
    public Func<string, string> ReplayCall { get; init; } =
        token => $"Interleavings.Replay(\"{token}\", app, body, options)";

    /// <summary>The platform defects that any run has met.</summary>
    public IReadOnlyList<string> Defects => [.. defects];

    /// <summary>The warnings of the app, and of all runs so far.</summary>
    public IReadOnlyList<TestWarning> Warnings =>
        [
            .. AppWarnings.Of(app),
            .. memory.Warnings,
            .. hasRunCode || app.Classes.Count == 0 ? [] : new[] { AppWarnings.NothingRan },
        ];

    /// <summary>Makes the run of a token, and throws if it does not pass.</summary>
    public void Replay(ReplayToken token)
    {
        var (schedule, ending) = RunOnce(new(token.Last, [], 0), records: true);
        if (ending is CheckFailedException failure)
            throw WithToken(failure, token, "This is the run of the token.");
        if (ending is InconclusiveException)
            throw ending;
        if (ending is not null || !schedule.IsUsedUp)
            throw new NondeterminismException(
                $"The token {token} does not fit: the app, the test body or the options have changed since it was made."
            );
    }

    /// <summary>Makes a run. Its ending is null for a pass.</summary>
    public (Schedule Schedule, Exception? Ending) Run(Branch branch, bool records = false)
    {
        var (schedule, ending) = RunOnce(branch, records);
        if (ending is NondeterminismException)
            throw ending;
        if (schedule.IsUsedUp)
            return (schedule, ending);
        var cause = ending?.InnerException is { } thrown ? $", with {thrown.GetType().Name}" : "";
        throw schedule.Diverged($"the run ends earlier than before{cause}");
    }

    /// <summary>Makes a whole run again, which must end as it did.</summary>
    public Exception? Repeat(Schedule first, Exception? firstEnding, bool records)
    {
        var (second, ending) = Run(first.Again, records);
        var (before, now) = (Outcome(firstEnding), Outcome(ending));
        return before == now && second.Again.Steps == first.Again.Steps
            ? ending
            : throw second.Diverged($"it ends with {now}, and before with {before} after {first.Again.Steps}");

        static string Outcome(Exception? ending) =>
            ending is null ? "a pass" : $"'{(ending as CheckFailedException)?.Finding?.Summary ?? "no verdict"}'";
    }

    /// <summary>A failure with its run in full, and its token.</summary>
    public CheckFailedException Explain(Schedule schedule, CheckFailedException failure, string note)
    {
        var recorded = (CheckFailedException)Repeat(schedule, failure, records: true)!;
        return WithToken(recorded, new(options.Api, options.Kills, schedule.Last), note);
    }

    private CheckFailedException WithToken(CheckFailedException failure, ReplayToken token, string note) =>
        failure.With(token.ToString(), $"{note}\n  To debug it: {ReplayCall(token.ToString())}");

    private (Schedule Schedule, Exception? Ending) RunOnce(Branch branch, bool records)
    {
        while (true)
        {
            var schedule = new Schedule(branch);
            var simulation = new Simulation(app, options, schedule, memory, records);
            try
            {
                body(simulation);
                simulation.Finish();
            }
            catch (Exception e)
            {
                if (simulation.Ending is null)
                    simulation.End(simulation.Judge.OfBody(e));
            }

            simulation.Threads.End();
            Simulation.OfTestThread = null;
            memory.Guard.ThrowIfStrayed();
            defects.UnionWith(simulation.Judge.Defects);
            hasRunCode |= simulation.Code.HasRun;
            if (!simulation.Threads.StartsOver)
                return (schedule, simulation.Ending);
        }
    }
}
