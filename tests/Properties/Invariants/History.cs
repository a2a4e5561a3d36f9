using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Tests.Invariants;

/// <summary>
/// All that can be seen of an interleaving, played and then left alone until its timers have run out.
/// </summary>
internal sealed class History
{
    private readonly List<Violation> violations = [];
    private readonly List<Moment> moments = [];

    public History(Sample sample, DeviceOptions? options)
    {
        var device = Device.Boot(sample.Setup, options);
        (Api, End) = (sample.Setup.Api, device.Inspector.Describe());

        foreach (var step in device.Play(sample.Steps))
        {
            violations.AddRange(device.Violations);
            Record(device, step);
        }

        List<Step> taken = [];
        WentQuiet = device.RunToQuiescence(taken, violations.Add, afterStep: () => Record(device, taken[^1]));
    }

    public int Api { get; }

    public DeviceView End { get; private set; }

    public bool WentQuiet { get; }

    public IEnumerable<Event> Events => moments.SelectMany(moment => moment.Events);

    /// <summary>The callbacks of each service in each process, in order. One list may span several instances.</summary>
    public IEnumerable<List<Event>> Callbacks =>
        Events
            .Where(each => each.Kind.IsServiceCallback())
            .GroupBy(each => (each.Pid, each.Service))
            .Select(group => group.ToList());

    /// <summary>The callbacks of each instance, from its onCreate on.</summary>
    public IEnumerable<List<Event>> Instances =>
        from callbacks in Callbacks
        from first in callbacks.Index()
        where first.Item.Kind == EventKind.OnCreate
        let later = callbacks.Skip(first.Index + 1).TakeWhile(each => each.Kind != EventKind.OnCreate)
        select later.Prepend(first.Item).ToList();

    /// <summary>The messages that each main thread handled, in order.</summary>
    public IEnumerable<IEnumerable<MessageKind>> Messages =>
        from moment in moments
        where moment.Step.Op == Op.Run
        from process in moment.Before.Processes
        where process.Pid == moment.Step.Pid
        group process.Queue[0] by process.Pid;

    public bool Has(EventKind kind, int atLeast = 1) => Events.Count(each => each.Kind == kind) >= atLeast;

    /// <summary>Whether some step was taken in this state.</summary>
    public bool Ever(Func<DeviceView, bool> state) => moments.Exists(moment => state(moment.Before));

    public bool Takes(Op op, Func<DeviceView, bool> @while) =>
        moments.Exists(moment => moment.Step.Op == op && @while(moment.Before));

    /// <summary>
    /// The claim that the run keeps a rule, both by the runtime's own audit and by <paramref name="isSeenToHold"/>,
    /// which the property works out for itself. Android breaks some rules, so a defect that is known at this level
    /// excuses it.
    /// </summary>
    public Claim Keeps(Rule rule, bool isSeenToHold = true)
    {
        var breaks = violations.FindAll(violation => violation.Rule == rule);
        var unexplained = breaks.Find(violation => violation.Defect?.Levels.Contains(Api) != true);
        var isMissedByAudit = !isSeenToHold && breaks.Count == 0;
        return new(
            rule,
            unexplained?.Detail
                ?? (isMissedByAudit ? "this run breaks it, though the runtime's audit says nothing" : null)
        );
    }

    private void Record(Device device, Step step)
    {
        moments.Add(new(End, step, [.. device.Events]));
        End = device.Inspector.Describe();
    }

    private sealed record Moment(DeviceView Before, Step Step, Event[] Events);
}
