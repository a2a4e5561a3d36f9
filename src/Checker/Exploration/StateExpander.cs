using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// One thread's device, and how it takes every move from a state. Where a new state has a single internal move, the
/// device goes straight on, which spares storing and loading that state.
/// </summary>
internal sealed class StateExpander
{
    /// <summary>Only a device that never goes quiet gets this far. It is left to the search's bounds.</summary>
    private const int MostFollowed = 10_000;

    private readonly ActionSpace actionSpace;
    private readonly SearchOptions options;
    private readonly FingerprintSet visited;
    private readonly ServiceSymmetry symmetry;
    private readonly FindingMonitor monitor;
    private readonly EagerSteps eagerSteps;
    private readonly FingerprintSet seenInBlock = new();
    private readonly List<Step> moves = [];
    private readonly List<Step> enabled = [];
    private readonly bool canLoop;
    private readonly bool usesSymmetry;
    private ExpansionResult result = new();
    private Expansion expansion;
    private StateTag state;
    private int lastCandidate;

    public StateExpander(
        ActionSpace actionSpace,
        SearchOptions options,
        ServiceSymmetry symmetry,
        FingerprintSet visited,
        BestDiscoveries discoveries
    )
    {
        (this.actionSpace, this.options, this.symmetry, this.visited) = (actionSpace, options, symmetry, visited);
        usesSymmetry = options.Reductions.HasFlag(Reductions.Symmetry);
        Device = Device.Boot(
            actionSpace.Setup,
            usesSymmetry ? actionSpace.WithSymmetry(options.Device) : options.Device
        );
        monitor = new(
            Device,
            key => discoveries.Wants(key, expansion.Depth, Length),
            discovery => result.Discoveries.Add(new(discovery, state.Number, expansion.Depth, Length, lastCandidate))
        );
        eagerSteps = new(Device, options);
        canLoop = actionSpace.Setup.CanLoop();
    }

    public Device Device { get; }

    /// <summary>It only chooses between runs, so it need not count to the end of a very long one.</summary>
    private ushort Length => (ushort)Math.Min(state.Length + monitor.Taken.Count, ushort.MaxValue);

    public void Expand(StateBlock<StateTag> block, Expansion how, ExpansionResult into)
    {
        (expansion, result) = (how, into);
        seenInBlock.Clear();
        for (var index = 0; index < block.Count; index++)
        {
            state = block.TagOf(index);
            Expand(block[index]);
        }
    }

    /// <summary>Goes from the device's present state to the one with this origin, and returns the steps.</summary>
    public List<Step> Repeat(StateOrigin origin)
    {
        ListMoves(isOutside: origin.Move % 2 == 1);
        monitor.Taken.Clear();
        Make(moves[origin.Move / 2]);
        for (var i = 0; i < origin.Followed; i++)
            Make(Device.FirstEnabled!);
        return monitor.Taken;
    }

    private void Expand(ReadOnlySpan<byte> snapshot)
    {
        Device.Load(snapshot);
        BeginRun();
        if (canLoop && !Device.IsQuiet)
        {
            if (!monitor.RunToQuiescence(withTime: false))
                return;
            Device.Load(snapshot);
        }

        ListMoves(expansion.IsOutside);
        if (!expansion.IsOutside && moves.Count == 0)
            JudgeQuietState();
        var isLoaded = true;
        for (var index = 0; index < moves.Count; index++)
        {
            if (!isLoaded)
                Device.Load(snapshot);
            isLoaded = symmetry.IsMirrored(moves[index], moves, state.Used, Device);
            if (!isLoaded)
                Follow(moves[index], checked((ushort)((index * 2) + (expansion.IsOutside ? 1 : 0))));
        }
    }

    /// <summary>Makes a move, and goes on for as long as the states are new and leave no choice.</summary>
    private void Follow(Step move, ushort moveNumber)
    {
        var used = (byte)(state.Used | symmetry.UsedBy(move));
        BeginRun();
        for (ushort followed = 0; ; followed++)
        {
            Make(move);
            var fingerprint = Device.Fingerprint;
            if (!seenInBlock.Add(fingerprint))
                return;
            enabled.Clear();
            Device.AddEnabled(enabled);
            var isOpen = enabled.Count > (canLoop ? 0 : 1) || followed == MostFollowed;

            // A look in the large table is a cache miss. It is worth waiting for only to know whether to go on.
            if (!isOpen && visited.Contains(fingerprint))
                return;
            lastCandidate = result.Candidates.Count;
            result.Candidates.Add(
                expansion.IsLast && !isOpen ? [] : Device.SaveAsFingerprinted(),
                new(fingerprint, new(state.Number, moveNumber, followed), Length, used, isOpen)
            );
            if (isOpen)
                return;
            if (enabled.Count == 0)
                break;
            move = enabled[0];
        }

        JudgeQuietState();
    }

    private void BeginRun()
    {
        monitor.Taken.Clear();
        lastCandidate = -1;
    }

    private void Make(Step move)
    {
        var before = monitor.Taken.Count;
        monitor.Apply(move);
        result.Refuted |= eagerSteps.TakeAll(monitor);
        result.Steps += monitor.Taken.Count - before;
    }

    private void JudgeQuietState()
    {
        options.OnQuiet?.Invoke(Device);
        monitor.RunToQuiescence();
    }

    private void ListMoves(bool isOutside)
    {
        moves.Clear();
        if (isOutside)
            actionSpace.AddMoves(Device, moves, usesSymmetry);
        else
            Device.AddEnabled(moves);
    }
}
