using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>Follows the set of devices that fit a driver's replies exactly, with one fixed relaxation.</summary>
internal sealed class CandidateTracker
{
    private readonly Hello hello;
    private readonly int maxStates;

    // An error has no place for events, so what led to it may be told only in the next reply.
    private readonly List<Exchange> refused = [];

    public CandidateTracker(Hello hello, DeviceSetup setup, Relaxation relaxation)
    {
        (this.hello, maxStates, Choices) = (hello, relaxation.MaxStates, new(relaxation));
        Device = Device.Boot(setup, new() { Choices = Choices });
        Candidates = [new(Device.Save(), default)];
        LastPause = (0, Candidates);
    }

    /// <summary>What is not compared, if anything.</summary>
    public Tolerance? Tolerance { get; init; }

    public ChoiceTree Choices { get; }

    /// <summary>The one device that all candidates are loaded into.</summary>
    public Device Device { get; }

    /// <summary>
    /// Those that need the fewest repairs come first. After a reply that nothing explains they are still those from
    /// before it.
    /// </summary>
    public IReadOnlyList<Candidate> Candidates { get; private set; }

    /// <summary>How many exchanges have been explained.</summary>
    public int Explained { get; private set; }

    /// <summary>How many exchanges there were up to the last settle or wait, and the candidates then.</summary>
    public (int Explained, IReadOnlyList<Candidate> Candidates) LastPause { get; private set; }

    /// <summary>False once a bound has been hit: from then on a reply that is not explained proves nothing.</summary>
    public bool IsComplete { get; private set; } = true;

    public long States { get; private set; }

    /// <summary>How close the search came to the reply that it could not explain, if there was one.</summary>
    public ClosestMatch? Failure { get; private set; }

    public bool Follow(Exchange exchange)
    {
        List<Exchange> requests = [.. refused, exchange];
        var lanes = exchange.IsRefused
            ? null
            : new EventLanes(hello, requests.SelectMany(each => each.Reply.Events), Tolerance);
        var constraint = new ReplyConstraint(requests, lanes)
        {
            State = exchange.Reply.State,
            RunsFreely = !hello.Stepped,
        };
        var search = new ReplySearch(Device, Choices, hello.Stepped, constraint, maxStates);
        search.Run(Candidates);
        States += search.States;
        IsComplete &= search.IsComplete || (exchange.IsRefused && search.Found.Count > 0);
        if (search.Found.Count == 0)
        {
            Failure = search.ClosestMatch;
            return false;
        }

        if (exchange.IsRefused && !hello.Stepped)
        {
            refused.Add(exchange);
        }
        else
        {
            Candidates = Candidate.FewestRepairsFirst(search.Found);
            refused.Clear();
        }

        Explained++;
        if (exchange.IsPause)
            LastPause = (Explained, Candidates);
        return true;
    }

    /// <summary>
    /// The device as a candidate has it, to look at or to try steps on. It is good until the next call.
    /// </summary>
    public Device Load(Candidate candidate)
    {
        Device.Load(candidate.Snapshot);
        Choices.Begin(candidate.DefectAssumptions);
        return Device;
    }
}
