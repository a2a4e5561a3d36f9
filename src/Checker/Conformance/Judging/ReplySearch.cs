using System.IO.Hashing;
using System.Runtime.InteropServices;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Finds the devices that one reply can leave. For a black box that is (run | notice)* request (run | notice)*. A path
/// ends as soon as it has explained everything, since the search for the next reply begins with whatever could still
/// have run unseen.
/// </summary>
internal sealed class ReplySearch(
    Device device,
    ChoiceTree choices,
    bool stepped,
    ReplyConstraint constraint,
    int maxStates
)
{
    private readonly HashSet<ulong> seen = [];
    private readonly Stack<Point> open = [];
    private readonly List<Step> enabled = [];
    private long endTime;

    public List<Candidate> Found { get; } = [];

    public ClosestMatch ClosestMatch { get; } = new();

    public int States { get; private set; }

    /// <summary>False if the bound was hit, so that some devices may be missing.</summary>
    public bool IsComplete => States < maxStates;

    private bool IsPause => constraint.Step?.Op is Op.Settle or Op.Wait;

    public void Run(IReadOnlyList<Candidate> candidates)
    {
        foreach (var candidate in candidates)
        {
            device.Load(candidate.Snapshot);
            endTime = device.Time + (constraint.Step?.Op == Op.Wait ? constraint.Step.Ms : 0);
            Arrive(candidate.DefectAssumptions, constraint.EventLanes.Start, passed: 0);
            while (IsComplete && open.TryPop(out var point))
                Expand(point);
            if (!IsComplete)
                return;
        }
    }

    /// <summary>
    /// Notes the state that the device is in. <paramref name="passed"/> counts the requests that lie behind it.
    /// </summary>
    private void Arrive(DefectAssumptions assumptions, int[] position, int passed)
    {
        while (passed < constraint.Refused.Count && device.Refusal(constraint.Refused[passed]) is not null)
            passed++;
        Span<long> context =
        [
            device.Time,
            assumptions.Repaired,
            assumptions.Kept,
            passed,
            (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(position.AsSpan())),
        ];
        var snapshot = device.Save((long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(context)), out var fingerprint);

        // The fingerprint leaves pids out, and a stepped driver shows them.
        if (!seen.Add(stepped ? XxHash3.HashToUInt64(snapshot, (long)fingerprint) : fingerprint))
            return;
        var point = new Point(new(snapshot.ToArray(), assumptions), position, passed);
        ClosestMatch.Reached(position);
        if (!IsAnswered(point))
            open.Push(point);
        else if (
            constraint.State is { } state
            && StateComparison.Difference(state, device.Inspector.Describe()) is { } difference
        )
            ClosestMatch.StateDifference ??= difference;
        else
            Found.Add(point.Candidate);
    }

    private bool IsAnswered(Point point) =>
        constraint.Step is null
            ? point.Passed == constraint.Refused.Count
            : point.Position.Sum() == constraint.EventLanes.Count
                && (
                    IsPause
                        ? point.Passed == constraint.Refused.Count && device.IsQuiet && device.Time == endTime
                        : point.Passed > constraint.Refused.Count
                );

    private void Expand(Point point)
    {
        device.Load(point.Candidate.Snapshot);
        enabled.Clear();
        if (!stepped || IsPause)
            device.AddEnabled(enabled);
        var own = point.Passed == constraint.Refused.Count ? OwnStep() : null;

        // What is pushed last is searched first: the request, and then the lowest pid.
        var isLoaded = true;
        for (var i = enabled.Count - 1; i >= 0; i--, isLoaded = false)
            Take(point, enabled[i], point.Passed, isLoaded);
        if (own is not null)
            Take(point, own, IsPause ? point.Passed : point.Passed + 1, isLoaded);
    }

    private Step? OwnStep()
    {
        if (IsPause)
            return device.IsQuiet && device.Time < endTime ? device.AdvanceWithin(endTime - device.Time) : null;
        var refusal = device.Refusal(constraint.Step!);
        if (refusal is null)
            ClosestMatch.WasPossible = true;
        else
            ClosestMatch.Refusal ??= refusal;
        return refusal is null ? constraint.Step : null;
    }

    private void Take(Point from, Step step, int passed, bool isLoaded)
    {
        choices.Begin(from.Candidate.DefectAssumptions);
        do
        {
            if (!isLoaded)
                device.Load(from.Candidate.Snapshot);
            isLoaded = false;
            States++;
            device.Apply(step);
            var position = from.Position;
            if (constraint.Step is not null && constraint.EventLanes.Follow(device.Events, ref position) is { } instead)
                ClosestMatch.Parted(position, instead);
            else
                Arrive(choices.DefectAssumptions, position, passed);
        } while (IsComplete && choices.Next());
    }

    private sealed record Point(Candidate Candidate, int[] Position, int Passed);
}
