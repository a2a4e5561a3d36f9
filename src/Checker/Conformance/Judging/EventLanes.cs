using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>
/// A driver's events, split into the sequences whose order counts: one for a stepped driver, and otherwise one for each
/// process name and one for the system. A position says how many events of each lane have been explained.
/// </summary>
internal sealed class EventLanes
{
    private readonly Hello hello;
    private readonly Tolerance? tolerance;
    private readonly List<Event> events;
    private readonly Owner[] owners;
    private readonly int[][] lanes;

    public EventLanes(Hello hello, IEnumerable<Event> given, Tolerance? tolerance = null)
    {
        (this.hello, this.tolerance) = (hello, tolerance);
        events = [.. given.Where(each => tolerance?.Hides(each) != true)];
        var groups = Enumerable.Range(0, events.Count).GroupBy(index => OwnerOf(events[index])).ToList();
        owners = [.. groups.Select(group => group.Key)];
        lanes = [.. groups.Select(group => group.ToArray())];
    }

    public int Count => events.Count;

    public bool AllowsCallbacksInsideCalls => tolerance?.IsUnordered(EventKind.Returned) == true;

    public int[] Start => new int[lanes.Length];

    /// <summary>A failure that was not declared is not expected, but one that is given must be right.</summary>
    public bool Reports(Event happened) =>
        (hello.Events.Contains(happened.Kind) || events.Exists(given => given.Kind == happened.Kind))
        && tolerance?.Hides(happened) != true;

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
            if (NextBeside(happened, position) is not { } next || !AreAlike(happened, next))
                return happened;
            if (isShared)
                (position, isShared) = ([.. position], false);
            position[Array.IndexOf(owners, OwnerOf(happened))]++;
        }

        return null;
    }

    /// <summary>The driver's next event in the lane that <paramref name="happened"/> belongs to.</summary>
    public Event? NextBeside(Event happened, int[] position) =>
        Array.IndexOf(owners, OwnerOf(happened)) is >= 0 and var lane && position[lane] < lanes[lane].Length
            ? events[lanes[lane][position[lane]]]
            : null;

    /// <summary>The driver's events from the position on, in the order that it gave them.</summary>
    public List<Event> Unexplained(int[] position) =>
        [.. lanes.SelectMany((lane, i) => lane.Skip(position[i])).Order().Select(index => events[index])];

    /// <summary>Whether the driver gave the same event just before this one.</summary>
    public bool IsRepeat(Event given) =>
        events.FindIndex(each => ReferenceEquals(each, given)) is > 0 and var index
        && events[index - 1].LooksLike(given);

    public bool AreAlike(Event android, Event driver) =>
        tolerance?.Excuses(android, driver) == true
        || ((!hello.Stepped || android.Pid == driver.Pid) && android.LooksLike(Blurred(android, driver)));

    /// <summary>The driver's event, with Android's values for all that is not compared.</summary>
    public Event Blurred(Event android, Event driver)
    {
        if (hello.Stepped && driver.Process is null)
            driver = driver with { Process = android.Process };

        // Many implementations have only the stopSelf that is void.
        if (driver is { Kind: EventKind.Returned, Call: Op.StopSelf, Value: null })
            driver = driver with { Value = android.Value };
        return tolerance?.Blur(android, driver) ?? driver;
    }

    private Owner OwnerOf(Event happened)
    {
        var process = hello.Stepped ? null : happened.Process;
        var kind = happened.Kind == EventKind.Threw ? EventKind.Returned : happened.Kind;
        return tolerance?.IsUnordered(kind) == true
            ? new(process, kind, happened.Service, happened.Connection)
            : new(process, null, null, null);
    }

    private readonly record struct Owner(Name? Process, EventKind? Kind, Name? Service, Name? Connection);
}
