using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>One thread's device, and how it takes every move from a state.</summary>
internal sealed class StateExpander
{
    private readonly ActionSpace actionSpace;
    private readonly SearchOptions options;
    private readonly VisitedSet visited;
    private readonly Platform platform;
    private readonly Device device;
    private readonly FindingMonitor monitor;
    private readonly List<Step> moves = [];
    private readonly bool canLoop;
    private readonly bool hasOnlyPlainServices;
    private ExpansionResult result = new();
    private int state;

    public StateExpander(ActionSpace actionSpace, SearchOptions options, VisitedSet visited, Func<string, bool> isKnown)
    {
        (this.actionSpace, this.options, this.visited) = (actionSpace, options, visited);
        device = Device.Boot(
            actionSpace.Setup,
            options.Reductions.HasFlag(Reductions.Symmetry) ? actionSpace.WithSymmetry(options.Device) : options.Device
        );
        monitor = new(
            device,
            key => !isKnown(key) && !HasDiscovered(key),
            discovery => result.Discoveries.Add((state, discovery))
        );
        platform = device.Part<Platform>();
        canLoop = actionSpace.Setup.CanLoop();
        hasOnlyPlainServices =
            !actionSpace.Setup.ScriptedCalls.Any()
            && actionSpace
                .Setup.Apps.SelectMany(app => app.Services)
                .All(service =>
                    service is { Isolated: false, Instantiable: true, ForegroundTypes: ForegroundTypes.None }
                );
    }

    public Device Device => device;

    public void Expand(StateBlock<int> block, Expansion expansion, ExpansionResult into)
    {
        result = into;
        for (var index = 0; index < block.Count; index++)
        {
            state = block.TagOf(index);
            Expand(block[index], expansion);
        }
    }

    /// <summary>Makes the move with this number from the device's present state, and returns its steps.</summary>
    public List<Step> Repeat(int move)
    {
        ListMoves(move % 2 == 0 ? Expansion.Internal : Expansion.Outside);
        Make(moves[move / 2]);
        return monitor.Taken;
    }

    private void Make(Step move)
    {
        monitor.Taken.Clear();
        for (
            var step = move;
            step is not null;
            step = options.Reductions.HasFlag(Reductions.InertMessages) ? InertStep() : null
        )
            monitor.Apply(step);
        result.Steps += monitor.Taken.Count;
    }

    /// <summary>
    /// A message that runs none of the app's code and tells nobody anything. When it is handled cannot matter, so no
    /// state is stored before it.
    /// </summary>
    private Step? InertStep()
    {
        foreach (var process in device.Processes)
        {
            if (!process.Thread.CanRun)
                continue;
            var message = process.Thread.Queue[0];
            var isInert = message.Kind switch
            {
                MessageKind.BindApplication => process.App.Info.Script.Calls.Count == 0,
                MessageKind.Connected => !process.Thread.Dispatchers.Contains(message.Dispatcher!),
                MessageKind.Death => platform.DeathChecksCurrentBinder
                    && !process.Thread.Dispatchers.Contains(message.Dispatcher!),
                _ => false,
            };
            if (isInert)
                return Scheduler.EnabledFor(process);
        }

        return null;
    }

    private bool HasDiscovered(string key)
    {
        foreach (var (_, discovery) in result.Discoveries)
        {
            if (discovery.Key == key)
                return true;
        }

        return false;
    }

    private void ListMoves(Expansion expansion)
    {
        moves.Clear();
        if (expansion == Expansion.Outside)
            actionSpace.AddMoves(device, moves, options.Reductions.HasFlag(Reductions.Symmetry));
        else
            device.AddEnabled(moves);
    }

    private void Expand(ReadOnlySpan<byte> snapshot, Expansion expansion)
    {
        device.Load(snapshot);
        if (canLoop)
        {
            monitor.Taken.Clear();
            if (!monitor.RunToQuiescence(withTime: false))
                return;
            device.Load(snapshot);
        }

        ListMoves(expansion);
        if (expansion != Expansion.Outside && moves.Count == 0)
        {
            options.OnQuiet?.Invoke(device);
            monitor.Taken.Clear();
            monitor.RunToQuiescence();
        }

        var only =
            expansion == Expansion.LastInternal
            && options.Reductions.HasFlag(Reductions.PartialOrder)
            && hasOnlyPlainServices
                ? IndexOfLocalMove()
                : -1;
        for (var move = Math.Max(0, only); move < (only < 0 ? moves.Count : only + 1); move++)
        {
            if (move > Math.Max(0, only))
                device.Load(snapshot);
            Make(moves[move]);
            var next = device.Save(0, out var fingerprint);
            if (!visited.Contains(fingerprint))
                result.Candidates.Add(
                    next,
                    new(fingerprint, state, (move * 2) + (expansion == Expansion.Outside ? 1 : 0))
                );
        }
    }

    /// <summary>
    /// A connection's message stays within its process. Where no process can die any more, it commutes with every other
    /// step, so taking it first loses nothing.
    /// </summary>
    private int IndexOfLocalMove()
    {
        var move = 0;
        foreach (var process in device.Processes)
        {
            if (process.Thread.CanRun && process.Thread.Queue[0].Kind is MessageKind.Connected or MessageKind.Death)
                return move;
            if (process.Thread.CanRun || process.IsUnnoticed)
                move++;
        }

        return -1;
    }
}
