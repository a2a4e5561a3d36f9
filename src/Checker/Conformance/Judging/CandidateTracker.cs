using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>Follows the set of devices that fit a driver's replies, with one fixed leeway.</summary>
internal sealed class CandidateTracker
{
    private readonly Hello hello;
    private readonly Relaxation relaxation;
    private readonly ChoiceTree choices;
    private readonly Device device;

    // An error has no place for events, so what led to it may be told only in the next reply.
    private readonly List<Exchange> refused = [];

    public CandidateTracker(Hello hello, DeviceSetup setup, Relaxation relaxation)
    {
        (this.hello, this.relaxation, choices) = (hello, relaxation, new(relaxation));
        device = Device.Boot(setup, new() { Choices = choices });
        Candidates = [new(device.Save(), default)];
    }

    /// <summary>
    /// Those that need the fewest repairs come first. After a reply that nothing explains they are still those from
    /// before it.
    /// </summary>
    public IReadOnlyList<Candidate> Candidates { get; private set; }

    /// <summary>After each exchange that was explained, the first of the candidates.</summary>
    public List<Candidate> Path { get; } = [];

    /// <summary>False once a bound has been hit: from then on a reply that is not explained proves nothing.</summary>
    public bool IsComplete { get; private set; } = true;

    public long States { get; private set; }

    /// <summary>What could not be explained, and how close the search came.</summary>
    public (ReplyConstraint ReplyConstraint, ClosestMatch ClosestMatch)? Failure { get; private set; }

    public bool Follow(Exchange exchange)
    {
        var isRefused = exchange.Reply.Error is not null;
        var lanes = new EventLanes(hello, [.. refused.Append(exchange).SelectMany(each => each.Reply.Events)]);
        if (isRefused)
            refused.Add(exchange);
        var constraint = new ReplyConstraint(
            [.. refused.Select(each => each.Step)],
            isRefused ? null : exchange.Step,
            lanes,
            exchange.Reply.State
        );
        var search = new ReplySearch(device, choices, hello.Stepped, constraint, relaxation.MaxStates);
        search.Run(Candidates);
        States += search.States;
        IsComplete &= search.IsComplete || (isRefused && search.Found.Count > 0);
        if (search.Found.Count == 0)
        {
            Failure = (constraint, search.ClosestMatch);
            return false;
        }

        if (!isRefused || hello.Stepped)
        {
            Candidates = [.. search.Found.OrderBy(candidate => long.PopCount(candidate.DefectAssumptions.Repaired))];
            refused.Clear();
        }

        Path.Add(Candidates[0]);
        return true;
    }

    /// <summary>
    /// The device as a candidate has it, to look at or to try steps on. It is good until the next call.
    /// </summary>
    public Device Load(Candidate candidate)
    {
        device.Load(candidate.Snapshot);
        choices.Begin(candidate.DefectAssumptions);
        return device;
    }
}
