using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>What Android does in one plain schedule, from a point of a search to the end of its requests.</summary>
internal sealed class Continuation
{
    private const int MostSteps = 400;

    private readonly Device device;
    private readonly EventLanes lanes;
    private readonly int? firstRequestAt;
    private int steps;

    /// <param name="device">It is in the state of the point.</param>
    /// <param name="point">Where to begin.</param>
    /// <param name="constraint">The requests.</param>
    /// <param name="isEager">Whether the main threads run before each request, or only when they must.</param>
    public Continuation(Device device, SearchPoint point, ReplyConstraint constraint, bool isEager)
    {
        (this.device, Point, lanes) = (device, point, constraint.EventLanes!);
        foreach (var request in constraint.Requests.Take(constraint.BeforePause).Skip(point.Passed))
        {
            RunWhile(() => isEager || request.IsRefused == (device.Refusal(request.Step) is null));
            firstRequestAt ??= Events.Count;
            var refusal = device.Refusal(request.Step);
            if (request.IsRefused == (refusal is null))
                Disagreement ??= (request, refusal, Events.Count);
            if (refusal is null && !request.IsRefused)
                Apply(request.Step);
        }

        DueCount = Events.Count;
        RunWhile(() => true);
        while (constraint.Pause is not null && device.Time < point.EndTime && steps < MostSteps)
        {
            Apply(device.AdvanceWithin(point.EndTime - device.Time));
            RunWhile(() => true);
        }

        if (constraint.Pause is not null)
            DueCount = Events.Count;
    }

    public SearchPoint Point { get; }

    /// <summary>Those that the driver would report.</summary>
    public List<Event> Events { get; } = [];

    /// <summary>The events before the first request. In an eager schedule, they are all that was queued.</summary>
    public IEnumerable<Event> BeforeRequests => Events.Take(firstRequestAt ?? Events.Count);

    /// <summary>How many of the events must have come. Without a pause at the end, the rest may yet come.</summary>
    public int DueCount { get; }

    /// <summary>
    /// The first request that only one side refuses, Android's reason if it is Android, and the events before it.
    /// </summary>
    public (Exchange Request, string? Refusal, int EventsBefore)? Disagreement { get; }

    private void RunWhile(Func<bool> condition)
    {
        while (steps < MostSteps && condition() && device.FirstEnabled is { } step)
            Apply(step);
    }

    private void Apply(Step step)
    {
        steps++;
        device.Apply(step);
        Events.AddRange(device.Events.Where(lanes.Reports));
    }
}
