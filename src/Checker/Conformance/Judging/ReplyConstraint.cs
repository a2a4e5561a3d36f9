using ServiceLaunch.Input;

namespace ServiceLaunch.Conformance;

/// <summary>What a search has to explain.</summary>
/// <param name="Requests">In order. Only the last can be a pause.</param>
/// <param name="EventLanes">The events. Null asks only whether the requests can go that way, with any events.</param>
internal sealed record ReplyConstraint(IReadOnlyList<Exchange> Requests, EventLanes? EventLanes)
{
    /// <summary>The state afterwards, if it was given.</summary>
    public Node? State { get; init; }

    /// <summary>Whether main threads run, and deaths are noticed, without being asked for.</summary>
    public bool RunsFreely { get; init; }

    /// <summary>The pause that the requests end with, if they do.</summary>
    public Step? Pause => Requests is [.., { IsPause: true } last] ? last.Step : null;

    /// <summary>How many requests come before the pause.</summary>
    public int BeforePause => Requests.Count - (Pause is null ? 0 : 1);

    /// <summary>The milliseconds that the requests take.</summary>
    public long Duration =>
        Requests.Where(each => each.Step.Op is Op.Wait or Op.Advance && !each.IsRefused).Sum(each => each.Step.Ms);
}
