using ServiceLaunch.Specs;

namespace ServiceLaunch.Library;

/// <summary>
/// Makes the choices of one run, checks that it repeats what it should, and notes the choices that it could have made
/// instead.
/// </summary>
internal sealed class Schedule
{
    private readonly Branch branch;
    private readonly Stack<Detour> ahead = [];
    private readonly List<(int Choice, int Options, int Free, int Steps)> open = [];
    private readonly List<int> history = [];
    private int choices;

    public Schedule(Branch branch)
    {
        this.branch = branch;
        for (var detour = branch.Last; detour is not null; detour = detour.Before)
            ahead.Push(detour);
    }

    public Detour? Last => branch.Last;

    /// <summary>The same run again, all of it.</summary>
    public Branch Again => new(branch.Last, history, history.Count);

    public bool IsUsedUp => ahead.Count == 0 && history.Count >= branch.Steps;

    /// <summary>
    /// Each run that agrees with this one up to some choice after its last detour, and differs there.
    /// </summary>
    public IEnumerable<Branch> Branches =>
        open.SelectMany(point =>
            Enumerable
                .Range(1, point.Options - 1)
                .Select(option => new Branch(new(branch.Last, point.Choice, option), history, point.Steps)
                {
                    IsCostly = option >= point.Free,
                })
        );

    /// <summary>
    /// The answer is out of range if the code has taken another course than the one that the detour was found on.
    /// </summary>
    /// <param name="options">How many there are.</param>
    /// <param name="free">Those from this one on count against the bound of the search.</param>
    public int Choose(int options, int free)
    {
        if (options <= 1)
            return 0;
        var choice = choices++;
        if (ahead.TryPeek(out var next))
            return next.Choice == choice ? ahead.Pop().Option : 0;
        open.Add((choice, options, free, history.Count));
        return 0;
    }

    public NondeterminismException? Observe(Step step, string? label, List<Event> events)
    {
        var hash = HashCode.Combine(step, label, choices);
        foreach (var happened in events)
            hash = HashCode.Combine(
                hash,
                happened.Kind,
                happened.Pid,
                happened.Service,
                happened.Intent,
                happened.Value,
                happened.Exception
            );
        history.Add(hash);
        return history.Count > branch.Steps || branch.History[history.Count - 1] == hash
            ? null
            : Diverged(
                $"a step that went otherwise before is now '{label ?? Phrases.Of(step)}' "
                    + $"with the events [{string.Join("; ", events.Select(Phrases.Of))}]"
            );
    }

    public NondeterminismException Diverged(string how) =>
        new(
            $"The code does not replay the same way: {history.Count} steps into the same schedule, {how}. "
                + "Each run starts afresh, so look for what outlives a run or "
                + "changes by itself: a static field, an object made outside the test body or registered as an "
                + "instance, the clock, a random number, a thread."
        );
}
