using System.IO.Hashing;
using System.Runtime.InteropServices;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Finds the devices that some replies can leave. For a black box, any runs and notices may come around each request.
/// A path ends as soon as it has explained everything, since the next search begins with whatever could still have run
/// unseen.
/// </summary>
internal sealed class ReplySearch(
    Device device,
    ChoiceTree choices,
    bool showsPids,
    ReplyConstraint constraint,
    int maxStates
)
{
    private readonly HashSet<ulong> seen = [];
    private readonly Stack<SearchPoint> open = [];
    private readonly List<Step> enabled = [];
    private readonly bool endsInPause = constraint.Pause is not null;
    private readonly int beforePause = constraint.BeforePause;
    private long endTime;

    public List<Candidate> Found { get; } = [];

    public ClosestMatch ClosestMatch { get; } = new();

    public int States { get; private set; }

    /// <summary>False if the bound was hit, so that some devices may be missing.</summary>
    public bool IsComplete => States < maxStates;

    public void Run(IReadOnlyList<Candidate> candidates)
    {
        var duration = constraint.Duration;
        foreach (var candidate in candidates)
        {
            device.Load(candidate.Snapshot);
            endTime = device.Time + duration;
            Arrive(candidate.DefectAssumptions, constraint.EventLanes?.Start ?? [], passed: 0);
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
        while (NextRequest(passed) is { IsRefused: true } refused && device.Refusal(refused.Step) is not null)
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
        if (!seen.Add(showsPids ? XxHash3.HashToUInt64(snapshot, (long)fingerprint) : fingerprint))
            return;
        var point = new SearchPoint(new(snapshot.ToArray(), assumptions), position, passed, endTime);
        ClosestMatch.Reached(point);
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

    private Exchange? NextRequest(int passed) => passed < beforePause ? constraint.Requests[passed] : null;

    private bool IsAnswered(SearchPoint point) =>
        point.Passed == beforePause
        && point.Position.Sum() == (constraint.EventLanes?.Count ?? 0)
        && (!endsInPause || (device.IsQuiet && device.Time == endTime));

    private void Expand(SearchPoint point)
    {
        device.Load(point.Candidate.Snapshot);
        enabled.Clear();
        if (constraint.RunsFreely || endsInPause)
            device.AddEnabled(enabled);
        var next = NextRequest(point.Passed);
        var own = next is null ? NextTick() : Possible(next);

        // What is pushed last is searched first: the request, and then the lowest pid.
        var isLoaded = true;
        for (var i = enabled.Count - 1; i >= 0; i--, isLoaded = false)
            Take(point, enabled[i], point.Passed, isLoaded);
        if (own is not null)
            Take(point, own, next is null ? point.Passed : point.Passed + 1, isLoaded);
    }

    private Step? NextTick() =>
        endsInPause && device.IsQuiet && device.Time < endTime ? device.AdvanceWithin(endTime - device.Time) : null;

    private Step? Possible(Exchange request) =>
        !request.IsRefused && device.Refusal(request.Step) is null ? request.Step : null;

    private void Take(SearchPoint from, Step step, int passed, bool isLoaded)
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
            if (constraint.EventLanes?.Follow(device.Events, ref position) is null)
                Arrive(choices.DefectAssumptions, position, passed);
        } while (IsComplete && choices.Next());
    }
}
