using System.IO.Hashing;
using System.Runtime.InteropServices;
using ServiceLaunch.Input;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>A device that fits all that a driver has said so far.</summary>
internal sealed record Candidate(byte[] Snapshot, Stance Stance);

/// <summary>What one reply has to be explained by.</summary>
/// <param name="Refused">Requests that were refused, in order, since the last reply that had events.</param>
/// <param name="Step">The request that was then carried out. Null asks only whether the refusals can happen, with any events.</param>
/// <param name="Lanes">The events.</param>
/// <param name="State">The state afterwards, if it was given.</param>
internal sealed record Claim(IReadOnlyList<Step> Refused, Step? Step, Lanes Lanes, Node? State);

/// <summary>
/// Finds the devices that one reply can leave. For a black box that is (run | notice)* request (run | notice)*. A path ends as soon
/// as it has explained everything, since the search for the next reply begins with whatever could still have run unseen.
/// </summary>
internal sealed class ReplySearch(Device device, ChoiceTree choices, bool stepped, Claim claim, int maxStates)
{
    private readonly HashSet<ulong> seen = [];
    private readonly Stack<Point> open = [];
    private readonly List<Step> enabled = [];
    private long endTime;

    public List<Candidate> Found { get; } = [];

    public NearMiss NearMiss { get; } = new();

    public int States { get; private set; }

    /// <summary>False if the bound was hit, so that some devices may be missing.</summary>
    public bool IsComplete => States < maxStates;

    private bool IsPause => claim.Step?.Op is Op.Settle or Op.Wait;

    public void Run(IReadOnlyList<Candidate> candidates)
    {
        foreach (var candidate in candidates)
        {
            device.Load(candidate.Snapshot);
            endTime = device.Time + (claim.Step?.Op == Op.Wait ? claim.Step.Ms : 0);
            Arrive(candidate.Stance, claim.Lanes.Start, passed: 0);
            while (IsComplete && open.TryPop(out var point)) Expand(point);
            if (!IsComplete) return;
        }
    }

    /// <summary>Notes the state that the device is in. <paramref name="passed"/> counts the requests that lie behind it.</summary>
    private void Arrive(Stance stance, int[] position, int passed)
    {
        while (passed < claim.Refused.Count && device.Refusal(claim.Refused[passed]) is not null) passed++;
        Span<long> context = [device.Time, stance.Repaired, stance.Kept, passed, (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(position.AsSpan()))];
        var snapshot = device.Save((long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(context)), out var fingerprint);

        // The fingerprint leaves pids out, and a stepped driver shows them.
        if (!seen.Add(stepped ? XxHash3.HashToUInt64(snapshot, (long)fingerprint) : fingerprint)) return;
        var point = new Point(new(snapshot.ToArray(), stance), position, passed);
        NearMiss.Reached(position);
        if (!IsAnswered(point)) open.Push(point);
        else if (claim.State is { } state && StateComparison.Difference(state, device.Inspector.Describe()) is { } difference) NearMiss.StateDifference ??= difference;
        else Found.Add(point.Candidate);
    }

    private bool IsAnswered(Point point) =>
        claim.Step is null ? point.Passed == claim.Refused.Count
        : point.Position.Sum() == claim.Lanes.Count
            && (IsPause ? point.Passed == claim.Refused.Count && device.IsQuiet && device.Time == endTime : point.Passed > claim.Refused.Count);

    private void Expand(Point point)
    {
        device.Load(point.Candidate.Snapshot);
        enabled.Clear();
        if (!stepped || IsPause) device.AddEnabled(enabled);
        var own = point.Passed == claim.Refused.Count ? OwnStep() : null;

        // What is pushed last is searched first: the request, and then the lowest pid.
        var isLoaded = true;
        for (var i = enabled.Count - 1; i >= 0; i--, isLoaded = false) Take(point, enabled[i], point.Passed, isLoaded);
        if (own is not null) Take(point, own, IsPause ? point.Passed : point.Passed + 1, isLoaded);
    }

    private Step? OwnStep()
    {
        if (IsPause) return device.IsQuiet && device.Time < endTime ? device.AdvanceWithin(endTime - device.Time) : null;
        var refusal = device.Refusal(claim.Step!);
        if (refusal is null) NearMiss.WasPossible = true;
        else NearMiss.Refusal ??= refusal;
        return refusal is null ? claim.Step : null;
    }

    private void Take(Point from, Step step, int passed, bool isLoaded)
    {
        choices.Begin(from.Candidate.Stance);
        do
        {
            if (!isLoaded) device.Load(from.Candidate.Snapshot);
            isLoaded = false;
            States++;
            device.Apply(step);
            var position = from.Position;
            if (claim.Step is not null && claim.Lanes.Follow(device.Events, ref position) is { } instead) NearMiss.Parted(position, instead);
            else Arrive(choices.Stance, position, passed);
        }
        while (IsComplete && choices.Next());
    }

    private sealed record Point(Candidate Candidate, int[] Position, int Passed);
}
