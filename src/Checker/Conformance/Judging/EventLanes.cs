using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>
/// The events of a reply, split into the sequences whose order counts: one for a stepped driver, and otherwise one for
/// each process name and one for the system. A position says how many events of each lane have been explained.
/// </summary>
internal sealed class EventLanes
{
    private readonly Hello hello;
    private readonly IReadOnlyList<Event> events;
    private readonly Name?[] owners;
    private readonly int[][] lanes;

    public EventLanes(Hello hello, IReadOnlyList<Event> events)
    {
        (this.hello, this.events) = (hello, events);
        var groups = Enumerable.Range(0, events.Count).GroupBy(index => OwnerOf(events[index])).ToList();
        (owners, lanes) = ([.. groups.Select(group => group.Key)], [.. groups.Select(group => group.ToArray())]);
    }

    public int Count => events.Count;

    public int[] Start => new int[lanes.Length];

    /// <summary>An event that was not declared is not expected, but one that is given must be right.</summary>
    public bool Reports(Event happened) =>
        hello.Events.Contains(happened.Kind) || events.Any(given => given.Kind == happened.Kind);

    /// <summary>
    /// Moves the position over Android's events. Returns the first of them that the driver did not give next, if any.
    /// </summary>
    public Event? Follow(List<Event> android, ref int[] position)
    {
        var isShared = true;
        foreach (var happened in android)
        {
            if (!Reports(happened))
                continue;
            if (NextBeside(happened, position) is not { } next || !AreAlike(happened, events[next]))
                return happened;
            if (isShared)
                (position, isShared) = ([.. position], false);
            position[Array.IndexOf(owners, OwnerOf(happened))]++;
        }

        return null;
    }

    /// <summary>The index of the driver's next event in the lane that <paramref name="happened"/> belongs to.</summary>
    public int? NextBeside(Event happened, int[] position) =>
        Array.IndexOf(owners, OwnerOf(happened)) is >= 0 and var lane && position[lane] < lanes[lane].Length
            ? lanes[lane][position[lane]]
            : null;

    public int? FirstUnexplained(int[] position) =>
        lanes.Select((lane, i) => position[i] < lane.Length ? lane[position[i]] : (int?)null).Min();

    private Name? OwnerOf(Event happened) => hello.Stepped ? null : happened.Process;

    private bool AreAlike(Event android, Event driver) =>
        hello.Stepped
            ? android.Pid == driver.Pid
                && android.LooksLike(driver with { Process = driver.Process ?? android.Process })
            : android.LooksLike(driver);
}
